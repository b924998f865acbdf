// Cells such as £1,200 or COI. The server's table reader says what they mean, so the grid and the paste box agree.
import * as api from './api.js';
import { hasMark, toggleMark } from './draft.js';
import { numeral } from './exact.js';
import { draft, reshape } from './store.js';

const isDressed = (text) => text.trim() !== '' && typeof numeral(text) === 'string';

export const dressedCells = () =>
  draft.values.flatMap((texts, agent) => texts.flatMap((text, good) => (isDressed(text) ? [{ agent, good, text }] : [])));

/** Rewrites them as plain numbers and marks. A refusal has the place of the cell, as one of an instance would. */
export async function settle() {
  const cells = dressedCells();
  if (!cells.length) return;
  const table = ['agent\tgood\tvalue', ...cells.map(({ text }, index) => `someone\tcell ${index}\t"${text.replaceAll('"', '""')}"`)].join('\n');
  const { instance, inspection } = await api.inspect('cells.tsv', table, [ { name: 'scores', value: 'true' }]);
  if (!instance) {
    const [, row = 2, complaint = inspection.error] = /^row (\d+), column C: (.*)/s.exec(inspection.error) ?? [];
    const cell = cells[row - 2];
    throw new Error(`values[${cell.agent}][${cell.good}]: ${inspection.question?.text ?? complaint.replace(/, or save the table as xlsx/, '')}`);
  }
  const conflicts = new Set(instance.forbidden?.someone);
  const unchanged = ({ agent, good, text }) => draft.values[agent]?.[good] === text;
  if (!cells.some(unchanged)) return;
  reshape(() =>
    cells.forEach((cell, index) => {
      if (!unchanged(cell)) return;
      const pair = [draft.agents[cell.agent], draft.goods[cell.good]];
      draft.values[cell.agent][cell.good] = instance.values[0][index];
      if (conflicts.has(`cell ${index}`) && !hasMark(draft, 'forbidden', ...pair)) toggleMark(draft, 'forbidden', ...pair);
    }),
  );
}
