// The buttons that act on the cell of the grid that was last used: its marks, and the removal of its person or item.
import { byId } from './dom.js';
import { hasMark, removeAgent, removeGood, toggleMark } from './draft.js';
import { NAME_COLUMN, NAME_ROW, focusCell, onFocus } from './grid.js';
import { draft, on, reshape } from './store.js';

const MARKS = ['forbidden', 'required'];
let [row, column] = [0, 0];

export function refresh() {
  const [good, agent] = [draft.goods[row], draft.agents[column]];
  byId('cell-name').textContent = good && agent ? `${good.name} for ${agent.name}:` : '';
  for (const mark of MARKS) {
    byId(`mark-${mark}`).hidden = !good || !agent;
    byId(`mark-${mark}`).setAttribute('aria-pressed', Boolean(good && agent && hasMark(draft, mark, agent, good)));
  }
  for (const [id, one, all] of [['remove-good', good, draft.goods], ['remove-agent', agent, draft.agents]]) {
    byId(id).hidden = !one || all.length < 2;
    byId(id).textContent = `Remove ${one?.name}`;
  }
}

for (const mark of MARKS) {
  byId(`mark-${mark}`).onclick = () => reshape(() => toggleMark(draft, mark, draft.agents[column], draft.goods[row]));
}

byId('remove-good').onclick = () => {
  reshape(() => removeGood(draft, row));
  focusCell(Math.min(row, draft.goods.length - 1), NAME_COLUMN);
};

byId('remove-agent').onclick = () => {
  reshape(() => removeAgent(draft, column));
  focusCell(NAME_ROW, Math.min(column, draft.agents.length - 1));
};

onFocus((place) => {
  [row, column] = place;
  refresh();
});
on('edit', refresh);
