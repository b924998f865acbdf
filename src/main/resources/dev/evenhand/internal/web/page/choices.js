// The rule and the options of a run.
import { byId, element } from './dom.js';
import { recall, remember } from './storage.js';
import { capital } from './words.js';

const USUAL = 'auto';
const form = byId('choices');
let rules = [];
let chosen = { rule: USUAL, require: [], certify: true, prove: false, timeLimit: 30, ...recall('choices') };

const takesRequirements = () => rules.some((rule) => rule.name === chosen.rule && rule.takesRequirements);

export function optionsFor(command) {
  const { rule, require, certify, prove, timeLimit } = chosen;
  if (command === 'verify') return { timeLimit };
  return command === 'solve' ? { rule, require: takesRequirements() ? require : [], certify, prove, timeLimit } : { prove, timeLimit };
}

function card({ name, title, description, needs }) {
  const radio = element('input', { type: 'radio', name: 'rule', value: name, checked: name === chosen.rule, disabled: Boolean(needs) });
  const text = needs ? `Does not apply: it needs ${needs}.` : `${capital(description)}.`;
  return element('label', {}, radio, element('span', {}, element('b', {}, title), text));
}

function keep(changes) {
  chosen = { ...chosen, ...changes };
  remember('choices', chosen);
  byId('requirements').hidden = !takesRequirements();
  const title = chosen.rule === USUAL ? undefined : rules.find((rule) => rule.name === chosen.rule)?.title;
  byId('other-rules').firstElementChild.textContent = `Other rules and options${title ? `: ${title}` : ''}`;
}

/** The rules as the server describes them for the present values and limits. */
export function offer(described) {
  if (JSON.stringify(described) === JSON.stringify(rules)) return;
  rules = described;
  keep(rules.some((rule) => rule.name === chosen.rule && !rule.needs) ? {} : { rule: USUAL });
  byId('rules').replaceChildren(...rules.map(card));
}

function fill() {
  for (const option of ['certify', 'prove']) byId(option).checked = chosen[option];
  byId('time-limit').value = chosen.timeLimit ?? '';
  form.elements.require.forEach((box) => (box.checked = chosen.require.includes(box.value)));
  byId('rules').replaceChildren(...rules.map(card));
}

export function reset() {
  keep({ rule: USUAL, require: [] });
  fill();
}

export function start() {
  fill();
  form.oninput = () => {
    const data = new FormData(form);
    const timeLimit = byId('time-limit').valueAsNumber || undefined;
    keep({ rule: data.get('rule') ?? USUAL, require: data.getAll('require'), certify: byId('certify').checked, prove: byId('prove').checked, timeLimit });
  };
}
