// The top of a table, with a menu for the role of each row, column and sheet.
import { byId, element } from './dom.js';
import { capital } from './words.js';

const ROLES = {
  values: 'Values',
  ignore: 'Passed over',
  agents: 'Names of people',
  goods: 'Names of items',
  header: 'Headings',
  ranks: 'Ranks',
  choice: 'A choice',
  category: 'Categories',
  copies: 'Copies or places',
  'copies-per-agent': 'Copies per person',
  'min-copies': 'Least given out',
  'min-copies-or-none': 'Least, if any',
  size: 'Sizes',
  max: 'At most',
  min: 'At least',
  entitlement: 'Entitlements',
  forbidden: 'Conflicts',
  required: 'Agreed',
};
const SHEET_ROLES = { values: 'Values', ignore: 'Passed over', agents: 'People', goods: 'Items', category: 'Categories', forbidden: 'Conflicts', required: 'Agreed', quotas: 'Quotas', settings: 'Settings' };
const ROW_KINDS = { agents: 'a person', goods: 'an item' };
const without = (roles, ...names) => Object.fromEntries(Object.entries(roles).filter(([name]) => !names.includes(name)));

function menu(label, options, chosen, onChoice) {
  const select = element('select', { 'aria-label': label, onchange: () => onChoice(select.value, options[select.value]) });
  if (!Object.hasOwn(options, chosen)) select.add(new Option('…', '', true, true));
  Object.entries(options).forEach(([value, text]) => select.add(new Option(text, value, false, value === chosen)));
  return select;
}

function roleMenu(handle, roles, role, onAnswer) {
  return menu(`Role of ${handle}`, roles, role, (value, text) => {
    if (value) onAnswer({ topic: handle, label: `${capital(handle)}: ${text}`, settings: [{ name: 'role', value: `${handle}=${value}` }] });
  });
}

const roleOf = (line) => (line.why === 'in doubt' ? undefined : line.role);

function drawTable(table, question, onAnswer) {
  const asked = question && (question.sheet ?? '') === table.sheet ? question : {};
  const heading = (line, roles, scope, role) => element('th', { scope }, element('span', {}, line.handle.replace(/^\w+ /, '')), roleMenu(line.handle, roles, role, onAnswer));
  const cell = (row, text, index) => {
    const column = table.columns[index];
    const isAsked = row.handle === `row ${asked.row}` && column.handle === `column ${asked.column}`;
    const roles = [roleOf(row), roleOf(column)];
    const kind = ['ignore', 'header', 'agents', 'goods'].find((role) => roles.includes(role)) ?? (roles.every((role) => [undefined, 'values', 'ranks', 'choice'].includes(role)) ? '' : 'limit');
    return element('td', { className: isAsked ? 'asked' : kind }, text);
  };
  const rowRoles = without(ROLES, 'agents', 'goods', 'choice', 'ranks');
  const row = (line) => element('tr', {}, heading(line, rowRoles, 'row', roleOf(line) ?? (table.rowsAre === 'pairs' ? 'values' : undefined)), ...line.cells.map((text, index) => cell(line, text, index)));
  byId('preview').replaceChildren(
    element('thead', {}, element('tr', {}, element('td'), ...table.columns.map((line) => heading(line, without(ROLES, 'header'), 'col', roleOf(line))))),
    element('tbody', {}, ...table.rows.map(row)),
  );
  const hidden = [table.height - table.rows.length, table.width - table.columns.length];
  byId('preview-note').textContent = `Choose another role for any row or column.${['rows', 'columns'].map((lines, index) => (hidden[index] > 0 ? ` ${hidden[index]} more ${lines} are not shown.` : '')).join('')}`;
}

export function draw({ table, sheets, question }, onAnswer) {
  const rowKind = (value, text) => value && onAnswer({ topic: 'rows', label: `Each row is ${text}`, settings: [{ name: 'rows', value }] });
  const rows = table && table.rowsAre !== 'pairs' ? [element('label', {}, 'Each row is ', menu('Each row is', ROW_KINDS, table.rowsAre, rowKind))] : [];
  const sheet = ({ name, role }) => element('label', {}, `Sheet ${name} `, roleMenu(`sheet ${name}`, SHEET_ROLES, role, onAnswer));
  byId('sheet-roles').replaceChildren(...rows, ...(sheets.length > 1 ? sheets.map(sheet) : []));
  byId('preview-frame').hidden = byId('preview-note').hidden = !table;
  if (table) drawTable(table, question, onAnswer);
}
