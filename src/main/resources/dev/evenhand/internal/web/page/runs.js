// Starts a job, follows it to its end, and shows its report.
import * as api from './api.js';
import { optionsFor } from './choices.js';
import { byId, download, say } from './dom.js';
import { toInstance } from './draft.js';
import * as faults from './faults.js';
import * as move from './move.js';
import * as progress from './progress.js';
import { recall, remember } from './storage.js';
import { draft, on } from './store.js';

const STARTERS = ['solve', 'compare', 'shares', 'move-apply', 'move-undo'];

// The job's address, the draft as it was sent, and the allocations before each move by hand.
let run = recall('run');

function setBusy(busy) {
  STARTERS.forEach((id) => (byId(id).disabled = busy));
  if (!busy) byId('move-undo').disabled = !run?.earlier.length;
}

function markStale() {
  byId('stale').hidden = !run || JSON.stringify(run.draft) === JSON.stringify(draft);
}

function complain(refusal) {
  say('run-alert', refusal.message);
  byId('run-alert').scrollIntoView({ block: 'nearest' });
}

async function present(result) {
  // The server escapes the fragment, and the content security policy would stop any script in it.
  const report = new DOMParser().parseFromString(await api.report(run.job), 'text/html');
  byId('report').replaceChildren(...report.body.childNodes);
  move.offer(run.draft, result.allocation, (allocation) => certify(allocation, [...run.earlier, result.allocation]));
  markStale();
  byId('answer').hidden = false;
  byId('announcement').textContent = 'The result is ready.';
}

async function follow({ focus }) {
  progress.show({ state: 'running' });
  byId('announcement').textContent = 'Searching.';
  byId('answer').hidden = true;
  byId('outcome').hidden = byId('progress').hidden = false;
  if (focus) byId('outcome-title').focus();
  try {
    let job;
    while ((job = await api.poll(run.job)).state !== 'done') progress.show(job);
    await present(job.result);
    if (focus && byId('outcome').contains(document.activeElement)) {
      byId('outcome-title').focus();
      byId('outcome').scrollIntoView();
    }
  } finally {
    byId('progress').hidden = true;
    byId('outcome').hidden = byId('answer').hidden;
  }
}

async function launch(command, sent, allocation, earlier) {
  setBusy(true);
  say('run-alert', null);
  try {
    const job = await api.submit({ command, instance: toInstance(sent), allocation, options: optionsFor(command) });
    run = { job, draft: sent, earlier };
    if (!remember('run', run, { tabOnly: true })) remember('run', null, { tabOnly: true });
    await follow({ focus: true });
  } catch (refusal) {
    if (!faults.show(refusal.message, { focus: true })) complain(refusal);
  } finally {
    setBusy(false);
  }
}

const certify = (allocation, earlier) => launch('certify', run.draft, allocation, earlier);

async function resume() {
  setBusy(true);
  try {
    await follow({ focus: false });
  } catch (refusal) {
    if (refusal.status !== 404) throw refusal;
    remember('run', null, { tabOnly: true });
    say('run-alert', 'The server no longer holds the last result. Your edits are here: run it again.');
  } finally {
    setBusy(false);
  }
}

export async function start() {
  byId('choices').onsubmit = (event) => {
    event.preventDefault();
    launch(event.submitter?.value ?? 'solve', structuredClone(draft), undefined, []);
  };
  byId('move-undo').onclick = () => certify(run.earlier.at(-1), run.earlier.slice(0, -1));
  byId('cancel').onclick = () => api.cancel(run.job).catch(complain);
  for (const format of byId('downloads').querySelectorAll('button')) {
    const save = (blob) => download(blob, `${run.draft.name} result`, format.value);
    format.onclick = () => api.result(run.job, format.value).then(save, complain);
  }
  on('edit', markStale);
  if (run) await resume();
}
