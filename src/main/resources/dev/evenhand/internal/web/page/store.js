// The one draft on the page: its changes, their undoing, and its saving.
import { say } from './dom.js';
import { blank } from './draft.js';
import { recall, remember } from './storage.js';

const UNDO_STEPS = 20;
const SAVE_DELAY_MS = 250;
const EDITED = 'It was then edited on the page.';
const earlier = [];
const listeners = { edit: [], reshape: [] };
let typingIn = null;
let saveTimer;
let unsaved = false;

export let draft = recall('draft') ?? blank();

/** `edit` follows every change; `reshape` those after which the cells must be drawn again. */
export const on = (event, listener) => listeners[event].push(listener);
export const canUndo = () => earlier.length > 0;

function save() {
  if (!unsaved) return;
  unsaved = !remember('draft', draft);
  say('page-alert', unsaved && 'This browser cannot store so many values, so a reload would lose them. Save them to keep your edits.');
}

function changed(...events) {
  unsaved = true;
  clearTimeout(saveTimer);
  saveTimer = setTimeout(save, SAVE_DELAY_MS);
  events.forEach((event) => listeners[event].forEach((listener) => listener()));
}

function checkpoint(cell) {
  if (cell === null || cell !== typingIn) earlier.push(JSON.stringify(draft));
  if (earlier.length > UNDO_STEPS) earlier.shift();
  typingIn = cell;
}

/** The account of how a sheet was read must not pass for that of what is divided. */
function markEdited() {
  if (draft.reading?.length && !draft.reading.includes(EDITED)) draft.reading.push(EDITED);
}

/** A change typed into a cell. A run of them in one cell is undone as one. */
export function edit(cell, change) {
  checkpoint(cell);
  change(draft);
  markEdited();
  changed('edit');
}

export function reshape(change) {
  checkpoint(null);
  const before = draft;
  change(draft);
  if (draft === before) markEdited();
  changed('reshape', 'edit');
}

export const replace = (next) => reshape(() => (draft = next));

export function undo() {
  draft = JSON.parse(earlier.pop());
  typingIn = null;
  changed('reshape', 'edit');
}

addEventListener('pagehide', save);
addEventListener('beforeunload', (event) => {
  save();
  if (unsaved) event.preventDefault();
});
