// Starting from nothing: the people, then the items, then each person's points.
import { byId, element, say } from './dom.js';
import { fromInstance } from './draft.js';
import * as points from './points.js';
import * as runs from './runs.js';
import { recall, remember } from './storage.js';
import * as views from './views.js';

const LISTS = ['people', 'items'];

// Points go by name, so that they outlast a step back to change the lists.
let state = recall('guide') ?? fresh(false);

function fresh(chores) {
  return { chores, step: 0, people: '', items: '', points: [] };
}

const save = () => remember('guide', state, { tabOnly: true });
const namesIn = (text) => text.split('\n').map((name) => name.trim()).filter(Boolean);
const person = () => namesIn(state.people)[state.step - LISTS.length];
const isLast = () => state.step >= LISTS.length && state.step === LISTS.length + namesIn(state.people).length - 1;

function pointsOf(name) {
  const given = new Map(new Map(state.points).get(name));
  return namesIn(state.items).map((item) => given.get(item) ?? 0);
}

function keepPoints(numbers) {
  state.points = [...new Map(state.points).set(person(), namesIn(state.items).map((item, index) => [item, numbers[index]]))];
  save();
}

function listStep(list, title, placeholder) {
  const oninput = ({ target }) => {
    state[list] = target.value;
    save();
  };
  return [title, 'One on each line.', element('textarea', { id: 'guide-list', rows: 7, value: state[list], placeholder, oninput, 'aria-labelledby': 'guide-title' })];
}

function step() {
  if (state.step === 0) return listStep('people', 'Who takes part?', 'Ann\nBen\nCleo');
  if (state.step === 1) return state.chores ? listStep('items', 'Which chores are there?', 'Dishes\nBins\nShopping') : listStep('items', 'What is there to divide?', 'Piano\nClock\nRug');
  const help = state.chores ? 'Give most to the chores that you mind most.' : 'Give most to what you want most. Twice the points means twice as much.';
  return [`${person()}, spread ${points.TOTAL} points`, help, points.form(namesIn(state.items), pointsOf(person()), keepPoints)];
}

function draw() {
  const [title, help, body] = step();
  byId('guide-step').textContent = state.step < LISTS.length ? `Step ${state.step + 1} of 3` : `Step 3 of 3: person ${state.step - 1} of ${namesIn(state.people).length}`;
  byId('guide-title').textContent = title;
  byId('guide-help').textContent = help;
  byId('guide-body').replaceChildren(body);
  byId('guide-next').textContent = isLast() ? 'Divide' : 'Next';
  byId('guide-limits').hidden = !isLast();
  say('guide-alert', null);
}

function go(to) {
  state.step = to;
  save();
  draw();
  views.show('guide');
  byId('guide-list')?.focus();
}

function fault() {
  if (state.step >= LISTS.length) return points.fault(pointsOf(person()));
  const names = namesIn(state[LISTS[state.step]]);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) return `"${twice}" stands twice. Give each its own name, or add a number.`;
  if (state.step === 0) return names.length < 2 && 'Name two people at least, one on each line.';
  return names.length === 0 && 'Name one at least.';
}

function advance({ divide }) {
  say('guide-alert', fault());
  if (fault()) return;
  if (!isLast()) return go(state.step + 1);
  const agents = namesIn(state.people);
  const values = agents.map((name) => pointsOf(name).map(String));
  runs.adopt(fromInstance({ agents, goods: namesIn(state.items), values, chores: state.chores }), { divide });
}

export function start() {
  const begin = (chores) => () => {
    // The same people may divide something else next.
    if (chores !== state.chores) state = { ...fresh(chores), people: state.people };
    go(0);
  };
  byId('start-goods').onclick = begin(false);
  byId('start-chores').onclick = begin(true);
  byId('guide-back').onclick = () => (state.step === 0 ? views.show('start') : go(state.step - 1));
  byId('guide-limits').onclick = () => advance({ divide: false });
  byId('guide-form').onsubmit = (event) => {
    event.preventDefault();
    advance({ divide: true });
  };
  draw();
}
