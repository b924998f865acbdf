// An instance while it is edited. Limits refer to agents and goods by id, so a rename touches one place,
// and a name that is empty or doubled for a moment harms nothing. Numbers are kept as typed.
import { numeral } from './exact.js';

const MATROID_TABLES = ['edges', 'slots', 'vectors'];
const same = (value) => value;
const isTable = (limit) => typeof limit === 'object';
const unlessEmpty = (table) => (Object.keys(table).length ? table : undefined);

/** Re-keys a table, dropping the entries whose key is gone. */
const rekey = (table, keys, convert = same) =>
  Object.fromEntries(
    Object.entries(table ?? {})
      .filter(([key]) => keys.has(key))
      .map(([key, value]) => [keys.get(key), convert(value)]),
  );

const relist = (list, keys) => list.filter((key) => keys.has(key)).map((key) => keys.get(key));

/** The limits of `source`, with agents and goods translated by two maps, and numbers by `number`. */
function translate(source, agents, goods, number) {
  const limit = (value, keys) => {
    if (isTable(value)) return unlessEmpty(rekey(value, keys, number));
    return value?.trim() ? number(value) : undefined;
  };
  const lists = (table) =>
    unlessEmpty(Object.fromEntries(Object.entries(rekey(table, agents, (list) => relist(list, goods))).filter(([, list]) => list.length)));
  return {
    budgets: source.budgets?.map((budget) => ({
      name: budget.name,
      sizes: rekey(budget.sizes, goods, number),
      min: limit(budget.min, agents),
      max: limit(budget.max, agents),
    })),
    quotas: source.quotas?.map((quota) => ({
      ...quota,
      agents: quota.agents && relist(quota.agents, agents),
      goods: quota.goods && relist(quota.goods, goods),
      min: limit(quota.min),
      max: limit(quota.max),
    })),
    entitlements: unlessEmpty(rekey(source.entitlements, agents, (text) => text.trim())),
    chores: source.chores || undefined,
    categories: (source.categories ?? []).map((category) => ({
      name: category.name,
      goods: category.goods && relist(category.goods, goods),
      min: limit(category.min, agents),
      max: limit(category.max, agents),
    })),
    matroid: source.matroid && translateMatroid(source.matroid, goods, number),
    copies: limit(source.copies, goods),
    copiesPerAgent: limit(source.copiesPerAgent, goods),
    forbidden: lists(source.forbidden),
    required: lists(source.required),
    leftovers: source.leftovers || undefined,
  };
}

function translateMatroid(matroid, goods, number) {
  const translated = { type: matroid.type, prime: matroid.prime && number(matroid.prime) };
  for (const field of MATROID_TABLES.filter((name) => matroid[name])) {
    translated[field] = rekey(matroid[field], goods, field === 'vectors' ? (vector) => vector.map(number) : same);
  }
  // Deleting a good deletes the circuits through it. Shortening them would forbid sets that were allowed.
  translated.circuits = matroid.circuits
    ?.filter((circuit) => circuit.every((good) => goods.has(good)))
    .map((circuit) => relist(circuit, goods));
  return translated;
}

const lookup = (items, from, to) => new Map(items.map((item) => [item[from], item[to]]));

/** From an instance as the server's convert gives it. */
export function fromInstance(instance) {
  const agents = instance.agents.map((name, index) => ({ id: `a${index}`, name }));
  const goods = instance.goods.map((name, index) => ({ id: `g${index}`, name }));
  const limits = {
    ...instance,
    categories: instance.categories?.filter((category) => !category.sizes),
    budgets: instance.categories?.filter((category) => category.sizes),
  };
  return {
    name: instance.name ?? '',
    nextId: agents.length + goods.length,
    agents,
    goods,
    values: agents.map((_, row) => [...(Array.isArray(instance.values[0]) ? instance.values[row] : instance.values)]),
    ...translate(limits, lookup(agents, 'name', 'id'), lookup(goods, 'name', 'id'), same),
  };
}

export function toInstance(draft) {
  const { budgets = [], ...limits } = translate(draft, lookup(draft.agents, 'id', 'name'), lookup(draft.goods, 'id', 'name'), numeral);
  const categories = [...limits.categories, ...budgets];
  return {
    format: 1,
    name: draft.name.trim() || undefined,
    agents: draft.agents.map((agent) => agent.name),
    goods: draft.goods.map((good) => good.name),
    values: draft.values.map((row) => row.map((text) => numeral(text.trim() || '0'))),
    ...limits,
    categories: categories.length ? categories : undefined,
    leftovers: draft.chores ? undefined : limits.leftovers,
  };
}

export const blank = () =>
  fromInstance({ agents: ['Person 1', 'Person 2'], goods: ['Item 1', 'Item 2', 'Item 3'], values: ['', '', ''] });

function freshName(stem, items) {
  const taken = new Set(items.map((item) => item.name));
  let number = items.length + 1;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function addAgent(draft) {
  draft.agents.push({ id: `a${draft.nextId++}`, name: freshName('Person', draft.agents) });
  draft.values.push(draft.goods.map(() => ''));
}

export function addGood(draft) {
  draft.goods.push({ id: `g${draft.nextId++}`, name: freshName(draft.chores ? 'Chore' : 'Item', draft.goods) });
  draft.values.forEach((row) => row.push(''));
}

export function addLimit(draft, kind, stem, fields) {
  const all = [...draft.categories, ...(draft.budgets ?? []), ...(draft.quotas ?? [])];
  (draft[kind] ??= []).push({ name: all.some(({ name }) => name === stem) ? freshName(stem, all) : stem, ...fields });
}

export const hasMark = (draft, mark, agent, good) => Boolean(draft[mark]?.[agent.id]?.includes(good.id));

/** A pair is forbidden or required, and never both. */
export function toggleMark(draft, mark, agent, good) {
  const had = hasMark(draft, mark, agent, good);
  for (const list of ['forbidden', 'required']) {
    const others = (draft[list]?.[agent.id] ?? []).filter((id) => id !== good.id);
    (draft[list] ??= {})[agent.id] = list === mark && !had ? [...others, good.id] : others;
  }
}

function dropDangling(draft) {
  Object.assign(draft, translate(draft, lookup(draft.agents, 'id', 'id'), lookup(draft.goods, 'id', 'id'), same));
}

export function removeAgent(draft, index) {
  draft.agents.splice(index, 1);
  draft.values.splice(index, 1);
  dropDangling(draft);
}

export function removeGood(draft, index) {
  draft.goods.splice(index, 1);
  draft.values.forEach((row) => row.splice(index, 1));
  dropDangling(draft);
}

export function setCopies(draft, good, text) {
  draft.copies ??= {};
  if (text.trim()) draft.copies[good.id] = text;
  else delete draft.copies[good.id];
}


