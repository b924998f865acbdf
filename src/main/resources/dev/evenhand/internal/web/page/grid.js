// The grid of values: a row per good and a column per agent, drawn one page at a time so that size costs nothing.
import { byId, element } from './dom.js';
import { addAgent, addGood, hasMark, setCopies } from './draft.js';
import { draft, edit, on, reshape } from './store.js';
import { capital, itemWord } from './words.js';

// Rows and columns from 0 up are goods and agents. These lie before them.
export const NAME_ROW = -1;
export const NAME_COLUMN = -2;
export const COPIES_COLUMN = -1;


const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const rows = { label: 'Items', size: 40, first: 0, items: () => draft.goods };
const columns = { label: 'People', size: 15, first: 0, items: () => draft.agents };
const table = byId('grid');
const drawListeners = [];
const focusListeners = [];
const MARKS = { forbidden: 'never', required: 'agreed' };

export const onDraw = (listener) => drawListeners.push(listener);
export const onFocus = (listener) => focusListeners.push(listener);
export const cellAt = (row, column) => table.querySelector(`[data-row="${row}"][data-column="${column}"]`);
const placed = (row, column) => ({ 'data-row': row, 'data-column': column, tabIndex: -1 });
const placeOf = (cell) => [Number(cell.dataset.row), Number(cell.dataset.column)];
const pageOf = (axis, index) => index - (index % axis.size);
const shown = (axis) => [...axis.items().keys()].slice(axis.first, axis.first + axis.size);

function write(row, column, text) {
  if (row === NAME_ROW) draft.agents[column].name = text;
  else if (column === NAME_COLUMN) draft.goods[row].name = text;
  else if (column === COPIES_COLUMN) setCopies(draft, draft.goods[row], text);
  else draft.values[column][row] = text;
}

const markOf = (row, column) => Object.keys(MARKS).find((mark) => hasMark(draft, mark, draft.agents[column], draft.goods[row]));

export function label(row, column) {
  if (row === NAME_ROW) return `Name of person ${column + 1}`;
  if (column === NAME_COLUMN) return `Name of ${itemWord(draft)} ${row + 1}`;
  const good = draft.goods[row].name;
  if (column === COPIES_COLUMN) return `Copies of ${good}`;
  const mark = markOf(row, column);
  return `${draft.chores ? 'Cost' : 'Value'} of ${good} to ${draft.agents[column].name}${mark ? `, ${MARKS[mark]}` : ''}`;
}

const input = (row, column, value, properties) =>
  element('input', { ...placed(row, column), value, 'aria-label': label(row, column), autocomplete: 'off', spellcheck: false, ...properties });

const agentHeading = (column) => element('th', { scope: 'col' }, input(NAME_ROW, column, draft.agents[column].name));

function goodRow(row, agents) {
  const good = draft.goods[row];
  const copies = input(row, COPIES_COLUMN, draft.copies?.[good.id] ?? '', { placeholder: '1', inputMode: 'numeric' });
  const value = (column) => input(row, column, draft.values[column][row], { placeholder: '0', inputMode: 'decimal' });
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, input(row, NAME_COLUMN, good.name)),
    element('td', { className: 'copies' }, copies),
    ...agents.map((column) => element('td', { className: markOf(row, column) ?? '' }, value(column))),
  );
}

function pager(axis) {
  const count = axis.items().length;
  const select = element('select');
  for (let first = 0; first < count; first += axis.size) {
    select.add(new Option(`${first + 1}–${Math.min(first + axis.size, count)} of ${count}`, first, false, first === axis.first));
  }
  select.onchange = () => {
    axis.first = Number(select.value);
    drawCells();
  };
  return element('label', {}, `${axis.label} `, select);
}

function totalOf(column) {
  const total = draft.values[column].reduce((sum, text, row) => sum + Number(text) * Number(draft.copies?.[draft.goods[row].id] ?? 1), 0);
  return Number.isNaN(total) ? '' : total.toLocaleString('en', { maximumFractionDigits: 2 });
}

function drawTotals() {
  const totals = shown(columns).map((column) => element('td', {}, totalOf(column)));
  table.createTFoot().replaceChildren(element('tr', {}, element('th', { scope: 'row' }, 'Total'), element('td', { className: 'copies' }), ...totals));
}

function drawCells() {
  const focused = table.contains(document.activeElement) && placeOf(document.activeElement);
  const agents = shown(columns);
  const corner = element('th', { scope: 'col', className: 'corner' }, capital(itemWord(draft)));
  const copies = element('th', { scope: 'col', className: 'copies' }, 'Copies');
  table.replaceChildren(
    element('thead', {}, element('tr', {}, corner, copies, ...agents.map(agentHeading))),
    element('tbody', {}, ...shown(rows).map((row) => goodRow(row, agents))),
  );
  (cellAt(rows.first, columns.first) ?? cellAt(NAME_ROW, columns.first)).tabIndex = 0;
  drawTotals();
  if (focused) cellAt(...focused)?.focus();
  drawListeners.forEach((listener) => listener());
}

export function draw() {
  for (const axis of [rows, columns]) axis.first = Math.min(axis.first, pageOf(axis, Math.max(0, axis.items().length - 1)));
  byId('pagers').replaceChildren(...[rows, columns].filter((axis) => axis.items().length > axis.size).map(pager));
  drawCells();
}

/** Turns to the cell's page, and puts the cursor in it. */
export function focusCell(row, column) {
  if (row >= draft.goods.length || column >= draft.agents.length) return;
  if (!cellAt(row, column)) {
    if ((row < 0 && column < 0) || row < NAME_ROW || column < NAME_COLUMN) return;
    if (row >= 0) rows.first = pageOf(rows, row);
    if (column >= 0) columns.first = pageOf(columns, column);
    draw();
  }
  const cell = cellAt(row, column);
  cell.focus();
  cell.select();
}

/** Left and right belong to the text until the cursor is at its edge or all of it is selected. */
function leavesCell(cell, key) {
  
  if (key === 'ArrowLeft') return cell.selectionStart === 0;
  return key !== 'ArrowRight' || cell.selectionEnd === cell.value.length;
}

table.addEventListener('keydown', (event) => {
  const step = STEPS[event.key];
  if (!step || event.isComposing || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
  if (!leavesCell(event.target, event.key)) return;
  event.preventDefault();
  const [row, column] = placeOf(event.target);
  focusCell(row + step[0], column + step[1]);
});

table.addEventListener('focusin', ({ target }) => {
  table.querySelector('[tabindex="0"]').tabIndex = -1;
  target.tabIndex = 0;
  target.setAttribute('aria-label', label(...placeOf(target)));
  focusListeners.forEach((listener) => listener(placeOf(target)));
});

table.addEventListener('input', ({ target }) => edit(target, () => write(...placeOf(target), target.value)));

// A block copied from a spreadsheet fills the cells from here on, and the grid grows to hold it.
table.addEventListener('paste', (event) => {
  const text = event.clipboardData.getData('text/plain').replace(/[\r\n]+$/, '');
  if ( !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const [top, left] = placeOf(event.target);
  reshape(() => {
    text.split(/\r?\n/).forEach((line, down) => {
      line.split('\t').forEach((cell, across) => {
        // Names followed by values are the usual block, so it passes over the copies.
        const column = left + across + (left === NAME_COLUMN && across > 0 ? 1 : 0);
        if (top + down >= draft.goods.length) addGood(draft);
        if (column >= draft.agents.length) addAgent(draft);
        write(top + down, column, cell.trim());
      });
    });
  });
  focusCell(top, left);
});

byId('add-good').onclick = () => {
  reshape(addGood);
  focusCell(draft.goods.length - 1, NAME_COLUMN);
};

byId('add-agent').onclick = () => {
  reshape(addAgent);
  focusCell(NAME_ROW, draft.agents.length - 1);
};

on('reshape', draw);
on('edit', drawTotals);
