// The controls around the grid that concern the whole instance.
import { byId, counted, download } from './dom.js';
import { toInstance } from './draft.js';
import { stringify } from './exact.js';
import { check } from './faults.js';
import * as grid from './grid.js';
import * as limits from './limits.js';
import * as marks from './marks.js';
import { canUndo, draft, edit, on, reshape, undo } from './store.js';
import { itemWord, people } from './words.js';

function fill() {
  const byGood = typeof draft.copiesPerAgent === 'object';
  byId('name').value = draft.name;
  byId('kind').value = draft.chores ? 'chores' : '';
  byId('leftovers').checked = Boolean(draft.leftovers);
  byId('leftovers').parentElement.hidden = Boolean(draft.chores);
  Object.assign(byId('copies-per-agent'), { value: byGood ? '' : (draft.copiesPerAgent ?? ''), placeholder: byGood ? 'differs' : '1' });
  byId('kept').hidden = !draft.matroid;
  for (const text of document.querySelectorAll('[data-chores]')) {
    text.dataset.goods ??= text.textContent;
    text.textContent = draft.chores ? text.dataset.chores : text.dataset.goods;
  }
}

function summarise() {
  byId('size').textContent = `${people(draft.agents.length)}, ${counted(draft.goods.length, itemWord(draft))}`;
  byId('undo').disabled = !canUndo();
}

export function start() {
  byId('name').oninput = ({ target }) => edit(target, () => (draft.name = target.value));
  byId('kind').onchange = ({ target }) => reshape(() => (draft.chores = Boolean(target.value)));
  byId('leftovers').onchange = ({ target }) => edit(null, () => (draft.leftovers = target.checked));
  byId('copies-per-agent').oninput = ({ target }) => edit(target, () => (draft.copiesPerAgent = target.value));
  byId('undo').onclick = undo;
  byId('download-instance').onclick = () => {
    // A faulty instance is saved too: it may be the only copy of the edits.
    download(new Blob([stringify(toInstance(draft)), '\n'], { type: 'application/json' }), draft.name, 'json');
  };
  on('reshape', fill);
  on('edit', summarise);
  fill();
  summarise();
  grid.draw();
  marks.refresh();
  limits.draw();
  check();
}
