// Sends the mapping and the sample to the server as they change, and shows what comes back.
'use strict';

const PAUSE_MILLIS = 250;
const byId = (id) => document.getElementById(id);
const page = byId('main').dataset;
const chosenSample = () => byId('samples')?.selectedOptions[0].dataset.text ?? '';

const sample = new Editor(byId('sample'), chosenSample(), {mode: null});
const mapping = new Editor(byId('mapping'), byId('mapping').dataset.text ?? '',
    {mode: 'yaml', lineWrapping: true, gutters: ['margin', 'CodeMirror-linenumbers']});
let savedText = mapping.text;
let timer;
let asking = false;
let askAgain = false;

const state = () => ({mapping: page.mapping, text: mapping.text, sample: sample.text});

function post(path, body) {
  const headers = {'Content-Type': 'application/json', 'HX-Request': 'true', ...csrfHeaders()};
  return fetch(path, {method: 'POST', headers, body: JSON.stringify(body)});
}

/** The parts of a page that the server answers with, or null once its refusal is shown. */
async function askForParts(path, body) {
  try {
    const response = await post(path, body);
    const parts = new DOMParser().parseFromString(await response.text(), 'text/html');
    if (response.ok && !response.redirected) {
      return parts;
    }
    const signedOut = response.status === 401 || response.redirected;
    const conflict = response.status === 409;
    showAlert(signedOut ? page.signedOut : conflict ? page.conflict
        : parts.querySelector('.notice p')?.textContent ?? `HTTP ${response.status}`);
  } catch {
    showAlert(document.body.dataset.offline);
  }
  return null;
}

function swap(parts, id) {
  byId(id).replaceChildren(...parts.getElementById(id)?.childNodes ?? []);
}

function previewSoon() {
  clearTimeout(timer);
  timer = setTimeout(preview, PAUSE_MILLIS);
}

/** One question at a time, so that answers cannot overtake each other or pile up on the server. */
async function preview() {
  askAgain = asking;
  if (asking) {
    return;
  }
  asking = true;
  const parts = await askForParts('/workbench/preview', {...state(), line: sample.code.getCursor().line + 1});
  asking = false;
  if (parts) {
    show(parts);
  }
  if (askAgain) {
    preview();
  }
}

function show(parts) {
  const focused = document.activeElement.id;
  const picked = byId('result').querySelector('.lit')?.id;
  // While a line is half typed, the last result stays in view, dimmed.
  const stale = parts.getElementById('result').hasAttribute('data-empty')
      && byId('result').querySelector('.pair') !== null && sample.text.trim() !== '';
  (stale ? ['findings', 'verdict'] : ['findings', 'verdict', 'fields', 'result']).forEach((id) => swap(parts, id));
  for (const id of ['fields', 'result']) {
    byId(id).classList.toggle('stale', stale);
    byId(id).inert = stale;
  }
  mapping.mark([...byId('findings').querySelectorAll('[data-line]')].map(({dataset, children}) => ({
    line: Number(dataset.line),
    column: Number(dataset.column),
    severity: dataset.severity,
    message: children[1].textContent.replace(/\s+/g, ' ').trim(),
  })));
  sample.light(byId('record')?.dataset.start, 'shown-record');
  light(picked && !stale ? byId(picked) : null);
  if (focused) {
    byId(focused)?.focus({preventScroll: true});
  }
}

/** Lights a value or a finding, with its fields and its rule. */
function light(button) {
  document.querySelectorAll('.pair.lit').forEach((pair) => pair.classList.remove('lit'));
  const fields = byId('fields').querySelectorAll('.pair');
  button?.dataset.fields?.split(' ').forEach((index) => fields[index]?.classList.add('lit'));
  mapping.light(button?.dataset.line, 'lit');
  const why = button?.querySelector('template');
  byId('why').replaceChildren(...why ? [why.content.cloneNode(true)] : []);
  if (why) {
    button.classList.add('lit');
  }
  // The values are one stop for Tab, and the arrow keys move among them.
  byId('result').querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
  (why ? button : byId('result').querySelector('.pair'))?.setAttribute('tabindex', '0');
}

function pick(button) {
  light(button);
  button.scrollIntoView({block: 'nearest'});
  byId('fields').querySelector('.lit')?.scrollIntoView({block: 'nearest'});
  const {line, column} = button.dataset;
  if (line) {
    mapping.reveal(line);
  }
  if (line && column) {
    mapping.code.setCursor(line - 1, Math.max(column - 1, 0));
    mapping.code.focus();
  }
}

async function save(update) {
  if (!byId('saving').hidden) {
    return;
  }
  const text = mapping.text;
  byId('saving').hidden = false;
  byId('saved').replaceChildren();
  alerts.replaceChildren();
  const parts = await askForParts('/workbench/save', {mapping: page.mapping, text, version: page.version ?? '', update});
  byId('saving').hidden = true;
  const version = parts?.getElementById('saved').dataset.version;
  if (version) {
    page.version = version;
    savedText = text;
    byId('unsaved').hidden = mapping.text === savedText;
    byId('origin')?.remove();
    history.replaceState(null, '', `?${new URLSearchParams({mapping: page.mapping})}`);
  }
  if (parts) {
    swap(parts, 'saved');
  }
}

mapping.completeWith(async (line, column) => {
  const response = await post('/api/workbench/complete', {...state(), line, column}).catch(() => null);
  return response?.ok ? response.json() : {typed: '', choices: []};
});
mapping.code.on('changes', () => {
  byId('unsaved').hidden = mapping.text === savedText;
  // Differences that were shown for another text must not be accepted for this one.
  byId('update')?.parentElement.remove();
  byId('saved').querySelector('.good')?.remove();
  previewSoon();
});
sample.code.on('changes', previewSoon);
sample.code.on('cursorActivity', previewSoon);
byId('samples')?.addEventListener('change', () => sample.code.setValue(chosenSample()));

byId('main').addEventListener('click', (event) => {
  const button = event.target.closest('button');
  if (button?.matches('#save, #update')) {
    save(button.id === 'update');
  } else if (button?.matches('[data-start]')) {
    sample.code.setCursor(button.dataset.start - 1, 0);
  } else if (button) {
    pick(button);
  }
});
byId('result').addEventListener('keydown', (event) => {
  const values = [...byId('result').querySelectorAll('.pair')];
  const next = values[values.indexOf(event.target) + {ArrowUp: -1, ArrowDown: 1}[event.key]];
  if (next) {
    event.preventDefault();
    pick(next);
    next.focus();
  }
});
document.addEventListener('keydown', (event) => {
  // By the key's place, so that it works on a Cyrillic layout too.
  if ((event.ctrlKey || event.metaKey) && event.code === 'KeyS') {
    event.preventDefault();
    save(false);
  }
});
window.addEventListener('beforeunload', (event) => {
  if (mapping.text !== savedText) {
    event.preventDefault();
  }
});
preview();
