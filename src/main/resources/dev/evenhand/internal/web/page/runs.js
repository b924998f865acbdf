// Starts a job, follows it to its end, and shows its report.
import * as amounts from './amounts.js';
import * as api from './api.js';
import * as choices from './choices.js';
import { byId, download, say } from './dom.js';
import { toInstance } from './draft.js';
import { verbatim } from './exact.js';
import * as faults from './faults.js';
import * as progress from './progress.js';
import * as proposal from './proposal.js';
import * as report from './report.js';
import { recall, remember } from './storage.js';
import { draft, on, replace } from './store.js';
import * as views from './views.js';
import { plain } from './words.js';

// The job's address and command, the draft as it was sent, and the allocations before each change by hand.
let run = recall('run');
let shown = null;
let isRunning = false;
let latest = 0;

function markStale() {
  byId('stale').hidden = !run || JSON.stringify(run.draft) === JSON.stringify(draft);
}

function complain(refusal) {
  views.show('edit');
  if (!faults.show(refusal.message, { focus: true })) say('run-alert', plain(refusal.message));
}

function takeUp(bundles) {
  const { agents, goods } = run.draft;
  const allocation = Object.fromEntries(agents.map(({ name }, agent) => [name, bundles[agent].map((good) => goods[good].name)]));
  judge(run.draft, allocation, shown ? [...run.earlier, shown] : []);
}

function present(result, html) {
  if (html === null) report.showVerification(result, run.draft.name, run.checked);
  else report.show(html, takeUp);
  shown = result.allocation;
  byId('afterwards').hidden = html === null;
  byId('result-compare').hidden = run.command === 'compare';
  byId('result-propose').hidden = !shown;
  byId('move-undo').hidden = !run.earlier.length;
  markStale();
  byId('answer').hidden = false;
  byId('announcement').textContent = 'The result is ready.';
}

/** Gives way as soon as a later run begins. */
async function follow(own) {
  progress.show({ state: 'running' });
  byId('announcement').textContent = 'Searching.';
  byId('answer').hidden = true;
  byId('progress').hidden = false;
  views.allow('result', true);
  isRunning = true;
  try {
    let job;
    while ((job = await api.poll(own.job)).state !== 'done' && own === run) progress.show(job);
    if (own !== run) return;
    const html = own.command === 'verify' ? null : await api.report(own.job).catch((refusal) => Promise.reject(new Error(job.result?.message ?? refusal.message)));
    if (own === run) present(job.result, html);
  } finally {
    if (own === run) {
      isRunning = false;
      byId('progress').hidden = true;
      views.allow('result', !byId('answer').hidden);
    }
  }
}

async function launch(command, sent, { earlier = [], checked, ...fields } = {}) {
  const request = ++latest;
  say('run-alert', null);
  try {
    if (isRunning) await api.cancel(run.job);
    const job = await api.submit({ command, instance: toInstance(sent), reading: sent.reading, options: choices.optionsFor(command), ...fields });
    if (request !== latest) return await api.cancel(job);
    run = { job, command, draft: sent, earlier, checked };
    if (!remember('run', run, { tabOnly: true })) remember('run', null, { tabOnly: true });
    const following = follow(run);
    views.show('result');
    await following;
  } catch (refusal) {
    if (request === latest) complain(refusal);
  }
}

const withDraft = (action) => amounts.settle().then(() => action(structuredClone(draft)), complain);

const judge = (sent, allocation, earlier) => launch('certify', sent, { allocation: { allocation }, earlier });
const propose = (sent, start, earlier) => proposal.open(sent, start, (allocation) => judge(sent, allocation, earlier));

/** Makes these the values and limits of the page, under the usual rule. */
export function adopt(next, { divide }) {
  replace(next);
  choices.reset();
  if (divide) launch('solve', structuredClone(draft));
  else views.show('edit');
}

export const verify = (result) => withDraft((sent) => launch('verify', sent, { result: verbatim(result), checked: JSON.parse(result).allocation }));

async function resume() {
  const following = follow(run);
  if (views.wasLeftAt === 'result') views.show('result', { focus: false });
  try {
    await following;
  } catch (refusal) {
    if (refusal.status !== 404) throw refusal;
    remember('run', null, { tabOnly: true });
    if (views.current() === 'result') complain(new Error('The server no longer holds the last result. Your edits are here: divide again.'));
  }
}

export async function start() {
  byId('choices').onsubmit = (event) => {
    event.preventDefault();
    withDraft((sent) => launch(event.submitter?.value ?? 'solve', sent));
  };
  byId('propose').onclick = () => withDraft((sent) => propose(sent, {}, []));
  byId('result-propose').onclick = () => propose(run.draft, shown, [...run.earlier, shown]);
  byId('result-compare').onclick = () => launch('compare', run.draft);
  byId('move-undo').onclick = () => judge(run.draft, run.earlier.at(-1), run.earlier.slice(0, -1));
  byId('cancel').onclick = () => api.cancel(run.job).catch(complain);
  for (const format of byId('downloads').querySelectorAll('button')) {
    const save = (blob) => download(blob, `${run.draft.name} result`, format.value);
    format.onclick = () => api.result(run.job, format.value).then(save, complain);
  }
  on('edit', markStale);
  if (run) await resume();
}
