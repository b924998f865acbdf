// A sheet while its meaning is settled: the reader's questions, the user's answers, and the table with its roles.
import * as api from './api.js';
import { doubtBox } from './doubts.js';
import { button, byId, element, say } from './dom.js';
import { fromInstance } from './draft.js';
import * as preview from './preview.js';
import * as runs from './runs.js';
import * as views from './views.js';
import { plain } from './words.js';

const form = byId('reading-form');
let source = null;
let latest = 0;

// An answer has a label and settings. One with a topic takes the place of an earlier one on that topic.
let answers = [];

function settings() {
  const typed = [...new FormData(form)].map(([name, value]) => ({ name, value: value.trim() })).filter(({ value }) => value);
  const answered = answers.flatMap((answer) => answer.settings);
  return [...answered.filter(({ name }) => !typed.some((setting) => setting.name === name)), ...typed];
}

function answer(next) {
  answers = [...answers.filter((earlier) => !next.topic || earlier.topic !== next.topic), next];
  reread();
}

function answerChip(given) {
  const takeBack = () => {
    answers = answers.filter((other) => other !== given);
    reread();
  };
  return button(`${given.label} ×`, takeBack, { className: 'chip', 'aria-label': `Take back: ${given.label}` });
}

function use({ divide }) {
  const draft = { ...fromInstance({ name: source.name.replace(/\.\w+$/, ''), ...source.instance }), reading: source.summary };
  runs.adopt(draft, { divide: divide && !source.result });
  if (source.result) runs.verify(source.result);
}

function draw({ instance, warnings, inspection }) {
  const { question, error } = inspection;
  const fault = question ? doubtBox(question, 'question', answer) : element('p', { className: 'alert', role: 'alert' }, plain(error ?? ''));
  // The reader's own doubts come last among the warnings, and have answers.
  const others = warnings.filter((text) => !inspection.warnings.some((doubt) => text.includes(doubt.text)));
  const mild = [...inspection.warnings, ...others.map((text) => ({ text, ways: [] }))].map((doubt) => doubtBox(doubt, 'warning', answer));
  byId('doubts').replaceChildren(...(error ? [fault] : mild));
  say('sheet-summary', plain(inspection.summary.filter((sentence) => !sentence.startsWith('Check: ')).join(' ')));
  byId('sheet-divide').textContent = source.result ? 'Check the result' : 'Divide';
  byId('sheet-divide').disabled = byId('sheet-edit').disabled = !instance;
  byId('answers').replaceChildren(...answers.map(answerChip));
  preview.draw(inspection, answer);
  if (!inspection.table) byId('reading').open = true;
}

async function read() {
  const request = ++latest;
  byId('sheet').setAttribute('aria-busy', 'true');
  const reply = await api.inspect(source.name, source.bytes, settings()).finally(() => byId('sheet').removeAttribute('aria-busy'));
  if (request !== latest) return null;
  Object.assign(source, { instance: reply.instance, summary: reply.inspection.summary });
  draw(reply);
  return reply;
}

async function reread() {
  const focused = document.activeElement.getAttribute('aria-label');
  await read().catch((refusal) => say('page-alert', refusal.message));
  // Drawing replaces the menu or button that was used.
  if (document.activeElement !== document.body) return;
  const same = [...byId('sheet').querySelectorAll('select')].find((menu) => menu.getAttribute('aria-label') === focused);
  (same ?? byId('sheet-title')).focus();
}

/** Reads a new source, which owes nothing to the last one. A saved result, if given, is checked against it. */
export async function open(name, bytes, result = null) {
  source = { name, bytes, result };
  answers = [];
  form.reset();
  byId('reading').open = false;
  const reply = await read();
  if (!reply) return;
  const needsNoLook = reply.instance && !reply.warnings.length && /\.json$/i.test(name);
  if (needsNoLook) use({ divide: false });
  else views.show('sheet');
}

form.onchange = reread;
form.onsubmit = (event) => event.preventDefault();
byId('sheet-divide').onclick = () => use({ divide: true });
byId('sheet-edit').onclick = () => use({ divide: false });
