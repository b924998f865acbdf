// Has the server check the draft, and shows what it refuses at the cell that caused it.
import * as api from './api.js';
import { fieldAt } from './categories.js';
import { button, byId, say } from './dom.js';
import { toInstance } from './draft.js';
import { stringify } from './exact.js';
import { COPIES_COLUMN, NAME_COLUMN, NAME_ROW, cellAt, focusCell, label, onDraw } from './grid.js';
import { draft, on } from './store.js';

const CHECK_DELAY_MS = 600;
let place = null;
let timer;
let revision = 0;

function inGrid(row, column) {
  if (row >= draft.goods.length || column >= draft.agents.length) return null;
  return { alert: 'grid-alert', name: label(row, column), find: () => cellAt(row, column), go: () => focusCell(row, column) };
}

function inLimits(index, field) {
  const find = () => fieldAt(index, field);
  return { alert: 'limits-alert', name: `Category ${index + 1}`, find, go: () => find()?.focus() };
}

/** A message starts with its place, such as values[1][2] or categories[0].max. */
function locate(message) {
  const [, list, first, second, field] = /^(\w+)\[(\d+)\](?:\[(\d+)\]|\.(name|goods|min|max))?/.exec(message) ?? [];
  const index = Number(first);
  if (list === 'values') return inGrid(Number(second ?? 0), index);
  if (list === 'agents') return inGrid(NAME_ROW, index);
  if (list === 'goods') return inGrid(index, NAME_COLUMN);
  if (list === 'categories') return inLimits(index, field ?? (/ is above max /.test(message) ? 'min' : 'name'));
  const copied = draft.goods.findIndex((good) => message.startsWith(`copies.${good.name}:`));
  return copied < 0 ? null : inGrid(copied, COPIES_COLUMN);
}

function mark() {
  const cell = place?.find();
  cell?.setAttribute('aria-invalid', 'true');
  cell?.setAttribute('aria-describedby', place.alert);
}

function clear() {
  for (const cell of document.querySelectorAll('[aria-invalid]')) {
    cell.removeAttribute('aria-invalid');
    cell.removeAttribute('aria-describedby');
  }
  place = null;
  say('grid-alert', null);
  say('limits-alert', null);
}

/** Returns whether the message has a cell. */
export function show(message, { focus }) {
  const text = message.replace(/^instance(?:\.|: )/, '');
  clear();
  place = locate(text);
  if (!place) return false;
  // The server speaks of JSON, which whoever types in a cell never sees.
  const plain = text.replace(/^.*?(?=: )/, () => place.name).replace('a number without quotes', 'a number, such as 12 or 6.5');
  say(place.alert, plain);
  byId(place.alert).append(' ', button('Go to the cell', place.go, { className: 'link' }));
  mark();
  if (focus) place.go();
  return true;
}

export async function check() {
  const checked = revision;
  try {
    await api.convert('instance.json', stringify(toInstance(draft)));
    if (checked === revision) clear();
  } catch (refusal) {
    if (checked === revision && !show(refusal.message, { focus: false })) say('grid-alert', refusal.message);
  }
}

on('reshape', clear);
on('edit', () => {
  revision++;
  clearTimeout(timer);
  timer = setTimeout(check, CHECK_DELAY_MS);
});
onDraw(mark);
