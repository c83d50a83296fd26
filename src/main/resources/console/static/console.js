// What every page needs. The content security policy allows no script inside a page.
'use strict';

const alerts = document.getElementById('alerts');

/** The header that a request needs to change anything. */
function csrfHeaders() {
  const token = document.querySelector('meta[name=csrf]');
  return token ? {[token.dataset.header]: token.content} : {};
}

function showAlert(text) {
  const notice = document.createElement('div');
  notice.className = 'notice bad';
  notice.textContent = text;
  alerts.replaceChildren(notice);
}

function showLocalTimes(root) {
  const two = (number) => String(number).padStart(2, '0');
  for (const element of root.querySelectorAll('time[datetime]:not([title])')) {
    const at = new Date(element.dateTime);
    element.title = element.textContent;
    element.textContent = `${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())} `
        + `${two(at.getHours())}:${two(at.getMinutes())}`;
  }
}

showLocalTimes(document);
document.addEventListener('htmx:afterSwap', () => showLocalTimes(document));
document.addEventListener('htmx:configRequest', (event) => Object.assign(event.detail.headers, csrfHeaders()));
document.addEventListener('htmx:sendError', () => showAlert(document.body.dataset.offline));
document.addEventListener('htmx:afterRequest', (event) => {
  // A page that refreshes itself must not wipe out the answer to a click before it is read.
  if (event.detail.successful
      && (event.detail.requestConfig.verb !== 'get' || alerts.textContent === document.body.dataset.offline)) {
    alerts.replaceChildren();
  }
});
document.addEventListener('htmx:responseError', (event) => {
  const answer = new DOMParser().parseFromString(event.detail.xhr.responseText, 'text/html');
  showAlert(answer.querySelector('.notice p')?.textContent ?? `HTTP ${event.detail.xhr.status}`);
});

// A change of language keeps the rest of the address.
for (const link of document.querySelectorAll('.languages a')) {
  const query = new URLSearchParams(location.search);
  query.set('lang', link.lang);
  link.search = query.toString();
}
