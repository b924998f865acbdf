// Has the server check the draft, and shows what it refuses at the cell that caused it.
import * as amounts from './amounts.js';
import * as api from './api.js';
import * as choices from './choices.js';
import { button, byId, say } from './dom.js';
import { toInstance } from './draft.js';
import { stringify } from './exact.js';
import { COPIES_COLUMN, NAME_COLUMN, NAME_ROW, cellAt, focusCell, label, onDraw } from './grid.js';
import { fieldAt } from './limits.js';
import { draft, on } from './store.js';
import { plain } from './words.js';

const CHECK_DELAY_MS = 600;
let place = null;
let timer;
let revision = 0;

function inGrid(row, column) {
  if (row >= draft.goods.length || column >= draft.agents.length) return null;
  return { alert: 'grid-alert', name: label(row, column), find: () => cellAt(row, column), go: () => focusCell(row, column) };
}

function inLimits(kind, index, field) {
  const find = () => fieldAt(kind, index, field);
  return { alert: 'limits-alert', name: `The limit "${fieldAt(kind, index, 'name')?.value}"`, find, go: () => find()?.focus() };
}

function beside(id, name) {
  const find = () => byId(id).querySelector('summary') ?? byId(id);
  return { alert: 'limits-alert', name, find, go: () => find().focus() };
}

/** A message starts with its place, such as values[1][2] or categories[0].max. */
function locate(message) {
  const [, list, first, second, field] = /^(\w+)\[(\d+)\](?:\[(\d+)\]|\.(name|goods|agents|sizes|min|max))?/.exec(message) ?? [];
  const index = Number(first);
  if (list === 'values') return inGrid(Number(second ?? 0), index);
  if (list === 'agents') return inGrid(NAME_ROW, index);
  if (list === 'goods') return inGrid(index, NAME_COLUMN);
  if (list === 'categories' || list === 'quotas') return inLimits(list, index, field ?? (/ is above max /.test(message) ? 'min' : 'name'));
  if (message.startsWith('entitlements')) return beside('entitlements', 'Entitlements');
  if (message.startsWith('copiesPerAgent')) return beside('copies-per-agent', 'Copies that a person may hold');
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
  const complaint = text.slice(text.indexOf(': ')).replace('a number without quotes', 'a number, such as 12 or 6.5').replace(/ is negative\..*/s, ' is negative. Give 0 or more.');
  say(place.alert, place.name + plain(complaint));
  byId(place.alert).append(' ', button('Go to the cell', place.go, { className: 'link' }));
  mark();
  if (focus) place.go();
  return true;
}

export async function check() {
  const checked = revision;
  // Half of £1,200 is not to be judged, or rewritten, while it is typed.
  if (amounts.dressedCells().some(({ agent, good }) => cellAt(good, agent) === document.activeElement)) return;
  try {
    await amounts.settle();
    const { rules, warnings } = await api.convert('instance.json', stringify(toInstance(draft)));
    if (checked !== revision) return;
    clear();
    choices.offer(rules);
    say('limits-note', plain(warnings.map((warning) => warning.replace(/ Give a max in the file.*/, '')).join('\n')));
  } catch (refusal) {
    if (checked === revision && !show(refusal.message, { focus: false })) say('grid-alert', plain(refusal.message));
  }
}

on('reshape', clear);
on('edit', () => {
  revision++;
  clearTimeout(timer);
  timer = setTimeout(check, CHECK_DELAY_MS);
});
onDraw(mark);
byId('grid').addEventListener('change', () => setTimeout(check));
