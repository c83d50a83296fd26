// Sends the chosen file as the body of a request, so that the server can stream it to disk.
'use strict';

document.getElementById('upload')?.addEventListener('submit', (event) => {
  event.preventDefault();
  const form = event.target;
  const file = form.elements.file.files[0];
  // A server that refuses a body half sent drops the connection, and its reason with it.
  if (file.size > Number(form.dataset.most)) {
    showAlert(form.dataset.tooLarge);
    return;
  }
  const query = new URLSearchParams({
    mapping: form.elements.mapping.value,
    name: file.name,
    date: new Date(file.lastModified).toISOString(),
  });
  const bar = document.getElementById('sending');
  const showSending = (sending) => {
    form.querySelector('button').disabled = sending;
    bar.hidden = !sending;
  };

  const request = new XMLHttpRequest();
  request.open('POST', `/api/uploads?${query}`);
  request.responseType = 'json';
  for (const [name, value] of Object.entries({...csrfHeaders(), 'Content-Type': 'application/octet-stream'})) {
    request.setRequestHeader(name, value);
  }
  request.upload.onprogress = (sent) => bar.value = sent.loaded / (sent.total || 1);
  request.onloadend = () => {
    showSending(false);
    if (request.status === 202) {
      location.assign(`/uploads/${request.response.upload}`);
    } else if (request.status === 0) {
      showAlert(document.body.dataset.offline);
    } else {
      showAlert(request.response?.message ?? `HTTP ${request.status}`);
    }
  };
  showSending(true);
  request.send(file);
});
