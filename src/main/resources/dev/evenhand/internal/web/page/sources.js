// Where an instance comes from: an example, a file or pasted cells.
import * as api from './api.js';
import { button, byId, counted, say } from './dom.js';
import { fromInstance } from './draft.js';
import { recall, remember } from './storage.js';
import { replace } from './store.js';

const form = byId('reading-form');
const paste = byId('paste');
let source = null;
let latest = 0;

const readingOptions = () =>
  Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, value.trim()]).filter(([, value]) => value));

/** Points to the controls for the parameters that a message names. */
function offerChoices(message) {
  const named = [...message.matchAll(/the parameter (\w+)/gi)].map((match) => match[1]);
  const controls = [...form.querySelectorAll('[name]')];
  controls.forEach((control) => control.parentElement.classList.toggle('asked', named.includes(control.name)));
  const asked = controls.find((control) => named.includes(control.name));
  if (asked) byId('reading').open = true;
  return asked;
}

async function load(name, bytes, options) {
  const request = ++latest;
  try {
    const { instance, warnings } = await api.convert(name, await bytes, options);
    if (request !== latest) return;
    replace(fromInstance({ name: name.replace(/\.\w+$/, ''), ...instance }));
    const size = `Read ${counted(instance.agents.length, 'agent')} and ${counted(instance.goods.length, 'good')}.`;
    say('source-alert', null);
    say('source-note', [size, ...warnings].join('\n'));
    offerChoices(warnings.join(' '));
  } catch (refusal) {
    if (request !== latest) return;
    const asked = offerChoices(refusal.message);
    say('source-note', null);
    say('source-alert', refusal.message + (asked ? '\nMake that choice in the marked field below, then read again.' : ''));
    (asked ?? byId('source-alert')).scrollIntoView({ block: 'nearest' });
    asked?.focus();
  }
}

function read(next) {
  // Choices made for one source would be refused for the next, or would silently change it.
  if (source && source.name !== next.name) form.reset();
  source = next;
  byId('read-again').disabled = false;
  load(source.name, source.bytes(), readingOptions());
}

const readFile = (file) => file && read({ name: file.name, bytes: () => file.arrayBuffer() });

function readPaste() {
  if (paste.value.trim()) read({ name: '', bytes: () => paste.value });
  else say('source-alert', 'The box is empty. Copy the cells with their headings, and paste them into it.');
}

function acceptDrops() {
  const whenFiles = (handle) => (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', event.type === 'dragover');
    handle?.(event.dataTransfer.files[0]);
  };
  addEventListener('dragover', whenFiles());
  addEventListener('dragleave', whenFiles());
  addEventListener('drop', whenFiles(readFile));
}

export async function start() {
  paste.value = recall('paste') ?? '';
  paste.oninput = (event) => {
    remember('paste', paste.value, { tabOnly: true });
    if (event.inputType === 'insertFromPaste') readPaste();
  };
  byId('read-paste').onclick = readPaste;
  byId('file').onchange = ({ target }) => {
    readFile(target.files[0]);
    // Otherwise choosing the same file again, once mended, would do nothing.
    target.value = '';
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    read(source);
  };
  acceptDrops();
  const chip = (name) => button(name, () => load(`${name}.json`, api.example(name), {}), { value: name });
  byId('examples').replaceChildren(...(await api.examples()).map(chip));
}
