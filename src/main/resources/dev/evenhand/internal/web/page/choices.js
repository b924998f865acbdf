// The rule and the options of a run.
import * as api from './api.js';
import { byId, element } from './dom.js';
import { recall, remember } from './storage.js';

const TITLES = {
  auto: 'Fair and efficient',
  ef1: 'Little envy, quickly',
  'mms-third': 'A third of each share',
  'mms-half': 'Half of each share',
  'mms-double': 'At most twice each share',
  mms: 'Most of each share',
  nash: 'Balanced welfare',
  leximin: 'The worst off first',
  utilitarian: 'The highest total',
};
const form = byId('choices');
let rules = [];

function chosen() {
  const data = new FormData(form);
  return {
    rule: data.get('rule') ?? 'auto',
    require: data.getAll('require'),
    certify: byId('certify').checked,
    timeLimit: byId('time-limit').valueAsNumber || undefined,
  };
}

const takesRequirements = (name) => rules.some((rule) => rule.name === name && rule.takesRequirements);

export function optionsFor(command) {
  const { rule, require, certify, timeLimit } = chosen();
  if (command !== 'solve') return { timeLimit };
  return { rule, require: takesRequirements(rule) ? require : [], certify, timeLimit };
}

function card(rule, checked) {
  const title = element('b', {}, TITLES[rule.name] ?? rule.name, ' ', element('code', {}, rule.name));
  const radio = element('input', { type: 'radio', name: 'rule', value: rule.name, checked });
  return element('label', {}, radio, element('span', {}, title, element('span', { className: 'description' }, rule.description)));
}

function offerRequirements() {
  byId('requirements').hidden = !takesRequirements(chosen().rule);
}

export async function start() {
  const saved = { ...chosen(), ...recall('choices') };
  byId('certify').checked = saved.certify;
  byId('time-limit').value = saved.timeLimit;
  form.elements.require.forEach((box) => (box.checked = saved.require.includes(box.value)));
  rules = await api.rules();
  byId('rules').replaceChildren(...rules.map((rule) => card(rule, rule.name === saved.rule)));
  offerRequirements();
  form.oninput = () => {
    remember('choices', chosen());
    offerRequirements();
  };
}
