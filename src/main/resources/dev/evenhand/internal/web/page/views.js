// One step of the page is shown at a time, so that a result begins at the top.
import { byId } from './dom.js';
import { recall, remember } from './storage.js';

// The others rest on something that a reload loses.
const LASTING = ['start', 'guide', 'edit'];
const steps = [...document.querySelectorAll('nav button')];

export const current = () => document.querySelector('.view:not([hidden])')?.id;
export const allow = (name, allowed) => (steps.find((step) => step.value === name).disabled = !allowed);
export const wasLeftAt = recall('view');

export function show(name, { focus = true } = {}) {
  document.querySelectorAll('.view').forEach((view) => (view.hidden = view.id !== name));
  steps.forEach((step) => step.setAttribute('aria-current', step.value === name && 'step'));
  remember('view', name, { tabOnly: true });
  if (focus) (byId(`${name}-title`) ?? byId(name)).focus({ preventScroll: true });
  scrollTo(0, 0);
}

export function start() {
  steps.forEach((step) => (step.onclick = () => show(step.value)));
  show(LASTING.includes(wasLeftAt) ? wasLeftAt : ['result', 'proposal'].includes(wasLeftAt) ? 'edit' : 'start', { focus: false });
}
