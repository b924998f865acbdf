// The controls around the grid that concern the whole instance.
import * as categories from './categories.js';
import { byId, counted, download, say } from './dom.js';
import { blank, toInstance, uneditedLimits } from './draft.js';
import { stringify } from './exact.js';
import { check } from './faults.js';
import * as grid from './grid.js';
import { canUndo, draft, edit, on, replace, undo } from './store.js';

function fill() {
  byId('name').value = draft.name;
  byId('leftovers').checked = Boolean(draft.leftovers);
}

function summarise() {
  const kept = uneditedLimits(draft);
  byId('size').textContent = `${counted(draft.agents.length, 'agent')}, ${counted(draft.goods.length, 'good')}`;
  byId('undo').disabled = !canUndo();
  say('kept', kept.length > 0 && `Also in force: ${kept.join(', ')}. These follow your renames and removals. To change them, edit the downloaded instance.`);
}

export function start() {
  byId('name').oninput = ({ target }) => edit(target, () => (draft.name = target.value));
  byId('leftovers').onchange = ({ target }) => edit(null, () => (draft.leftovers = target.checked));
  byId('undo').onclick = undo;
  byId('clear').onclick = () => replace(blank());
  byId('download-instance').onclick = () => {
    // A faulty instance is saved too: it may be the only copy of the edits.
    download(new Blob([stringify(toInstance(draft)), '\n'], { type: 'application/json' }), draft.name, 'json');
  };
  on('reshape', fill);
  on('edit', summarise);
  fill();
  summarise();
  grid.draw();
  categories.draw();
  check();
}
