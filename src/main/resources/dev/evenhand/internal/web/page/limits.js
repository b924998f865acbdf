// The editors of categories, budgets, quotas and entitlements.
import { button, byId, counted, element } from './dom.js';
import { addLimit } from './draft.js';
import { fold, fieldsFor, ticksFor } from './members.js';
import { draft, edit, on, reshape } from './store.js';
import { itemWord, people } from './words.js';

const NAMES_SHOWN = 6;
const list = byId('limits');
const isTable = (bound) => typeof bound === 'object';
let summaries = [];

/** Budgets follow the categories, as they do in an instance. */
export const fieldAt = (kind, index, field) => list.querySelectorAll(kind === 'quotas' ? '.quotas' : '.categories, .budgets')[index]?.querySelector(`[data-field="${field}"]`);

function field(limit, name, caption, placeholder = '') {
  const input = element('input', { 'data-field': name, autocomplete: 'off' });
  summaries.push(() => {
    input.placeholder = isTable(limit[name]) ? 'differs' : placeholder;
    if (document.activeElement !== input) input.value = isTable(limit[name]) ? '' : (limit[name] ?? '');
  });
  input.oninput = () => edit(input, () => (limit[name] = input.value));
  return element('label', {}, caption, input);
}

function named(ids, all, everyone, count) {
  if (!ids) return everyone;
  const members = new Set(ids);
  const names = all.filter(({ id }) => members.has(id)).slice(0, NAMES_SHOWN).map(({ name }) => name);
  return members.size ? `${count(members.size)}: ${names.join(', ')}${members.size > NAMES_SHOWN ? ', …' : ''}` : 'Choose which';
}

function folded(name, summary, content) {
  const details = fold(content, { 'data-field': name });
  summaries.push(() => (details.firstChild.textContent = summary()));
  return details;
}

const goodsOf = (limit) =>
  folded('goods', () => named(limit.goods, draft.goods, `All ${itemWord(draft)}s`, (count) => counted(count, itemWord(draft))), () => ticksFor(limit, 'goods', draft.goods));

const agentsOf = (limit) => folded('agents', () => named(limit.agents, draft.agents, 'Everyone together', people), () => ticksFor(limit, 'agents', draft.agents));

const sizesOf = (budget) =>
  folded('sizes', () => `Sizes of ${counted(Object.keys(budget.sizes).length, itemWord(draft))}`, () => fieldsFor(budget, draft.goods, [['sizes', 'Size', '0']]));

const byPerson = (limit) =>
  folded('by-person', () => (isTable(limit.min) || isTable(limit.max) ? 'Differs by person' : 'The same for everyone'), () =>
    fieldsFor(limit, draft.agents, [['min', 'At least', '0'], ['max', 'At most', 'any']]));

function orNone(quota) {
  const box = element('input', { type: 'checkbox', checked: Boolean(quota.orNone), onchange: () => edit(null, () => (quota.orNone = box.checked)) });
  return element('label', { className: 'check' }, box, 'or none at all');
}

const KINDS = {
  categories: { title: 'Each person gets, of', parts: (limit) => [goodsOf(limit), byPerson(limit)] },
  budgets: { title: "Each person's total of", parts: (limit) => [sizesOf(limit), byPerson(limit)] },
  quotas: { title: 'A quota for all together', parts: (limit) => [goodsOf(limit), agentsOf(limit), orNone(limit)] },
};

function row(kind, limit, index) {
  const remove = () => {
    reshape(() => draft[kind].splice(index, 1));
    byId('add-category').focus();
  };
  return element(
    'div',
    { className: `limit-row ${kind}`, role: 'group', 'aria-label': limit.name },
    field(limit, 'name', KINDS[kind].title),
    field(limit, 'min', 'At least', '0'),
    field(limit, 'max', 'At most', 'any'),
    element('div', { className: 'parts' }, ...KINDS[kind].parts(limit)),
    button('×', remove, { className: 'remove', title: 'Remove this limit', 'aria-label': 'Remove this limit' }),
  );
}

function entitlements() {
  const summary = () => (Object.keys(draft.entitlements ?? {}).length ? 'Entitlements differ by person' : 'Everyone is entitled to the same');
  const help = () => element('p', { className: 'hint' }, 'Only the proportions count: 2, 1 and 1 is the same as 1/2, 1/4 and 1/4, or 50%, 25% and 25%.');
  const details = folded('entitlements', summary, () => element('div', {}, help(), fieldsFor(draft, draft.agents, [['entitlements', 'Entitlement', '1']])));
  details.id = 'entitlements';
  return details;
}

const refresh = () => summaries.forEach((summarise) => summarise());

export function draw() {
  summaries = [];
  list.replaceChildren(...Object.keys(KINDS).flatMap((kind) => (draft[kind] ?? []).map((limit, index) => row(kind, limit, index))));
  byId('entitlements').replaceWith(entitlements());
  refresh();
}

function adder(id, kind, stem, fields, first) {
  byId(id).onclick = () => {
    reshape(() => addLimit(draft, kind, stem, structuredClone(fields)));
    const input = [...list.querySelectorAll(`.${kind}`)].at(-1).querySelector(`[data-field="${first}"]`);
    input.focus();
    input.select();
  };
}

adder('add-load', 'categories', 'load', {}, 'max');
adder('add-category', 'categories', 'category', { goods: [] }, 'name');
adder('add-budget', 'budgets', 'budget', { sizes: {} }, 'name');
adder('add-quota', 'quotas', 'quota', { goods: [] }, 'name');
on('reshape', draw);
on('edit', refresh);
