// Where values come from: an example, a file or pasted cells. A file may also be a saved result.
import * as api from './api.js';
import { button, byId, say } from './dom.js';
import { fromInstance } from './draft.js';
import * as runs from './runs.js';
import * as sheet from './sheet.js';
import { recall, remember } from './storage.js';
import * as views from './views.js';
import { plain } from './words.js';

const paste = byId('paste');

function complain(refusal) {
  views.show('start');
  say('source-alert', plain(refusal.message));
}

/** The text of a saved result, or nothing. */
async function asResult(file) {
  if (!/^\s*\{/.test(await file.slice(0, 100).text())) return null;
  const text = await file.text();
  try {
    return Object.hasOwn(JSON.parse(text), 'status') ? text : null;
  } catch {
    return null;
  }
}

async function readFiles(files) {
  say('source-alert', null);
  const results = await Promise.all(files.map(asResult));
  const result = results.find(Boolean);
  const values = files.filter((_, index) => !results[index]);
  if (values.length > 1 || results.length - values.length > 1) throw new Error('Drop one file of values, one saved result, or one of each.');
  if (values.length) await sheet.open(values[0].name, await values[0].arrayBuffer(), result);
  else if (result) await runs.verify(result);
}

function readPaste() {
  say('source-alert', !paste.value.trim() && 'The box is empty. Copy the cells with their headings, and paste them into it.');
  if (paste.value.trim()) sheet.open('', paste.value).catch(complain);
}

async function openExample(name) {
  const { instance } = await api.convert(`${name}.json`, await api.example(name));
  runs.adopt(fromInstance(instance), { divide: false });
}

function acceptDrops() {
  const whenFiles = (handle) => (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', event.type === 'dragover');
    handle?.([...event.dataTransfer.files]).catch(complain);
  };
  addEventListener('dragover', whenFiles());
  addEventListener('dragleave', whenFiles());
  addEventListener('drop', whenFiles(readFiles));
}

export async function start() {
  paste.value = recall('paste') ?? '';
  paste.oninput = (event) => {
    remember('paste', paste.value, { tabOnly: true });
    if (event.inputType === 'insertFromPaste') readPaste();
  };
  // A new table takes the place of the last one.
  paste.onpaste = (event) => {
    if (event.clipboardData.getData('text/plain').trim().includes('\n')) paste.select();
  };
  byId('read-paste').onclick = readPaste;
  byId('file').onchange = ({ target }) => {
    readFiles([...target.files]).catch(complain);
    // Otherwise choosing the same file again, once mended, would do nothing.
    target.value = '';
  };
  acceptDrops();
  const chip = (name) => button(name, () => openExample(name).catch(complain), { value: name });
  byId('examples').replaceChildren(...(await api.examples()).map(chip));
}
