// The editor of categories: their names, their goods, and how many of those a bundle may hold.
import { button, byId, counted, element } from './dom.js';
import { addCategory } from './draft.js';
import { draft, edit, on, reshape } from './store.js';

const NAMES_SHOWN = 8;
const list = byId('categories');

export const fieldAt = (index, field) => list.children[index]?.querySelector(`[data-field="${field}"]`);

function field(category, name, caption, properties) {
  const byAgent = typeof category[name] === 'object' ? category[name] : undefined;
  const input = element('input', { 'data-field': name, value: byAgent ? '' : (category[name] ?? ''), autocomplete: 'off', ...properties });
  if (byAgent) input.placeholder = 'by agent';
  // Emptying the cell again brings the agents' own limits back.
  input.oninput = () => edit(input, () => (category[name] = input.value || (byAgent ?? '')));
  return element('label', {}, caption, input);
}

function membersInWords(category) {
  if (!category.goods) return 'All goods';
  const members = new Set(category.goods);
  const names = draft.goods.filter((good) => members.has(good.id)).slice(0, NAMES_SHOWN).map((good) => good.name);
  return members.size ? `${counted(members.size, 'good')}: ${names.join(', ')}${members.size > NAMES_SHOWN ? ', …' : ''}` : 'Choose its goods';
}

function checkboxes(category) {
  const members = new Set(category.goods);
  const all = element('input', { type: 'checkbox', checked: !category.goods });
  const boxes = draft.goods.map((good) => element('input', { type: 'checkbox', value: good.id, checked: all.checked || members.has(good.id) }));
  const onchange = ({ target }) => {
    if (target === all) boxes.forEach((box) => (box.checked = all.checked));
    else all.checked = false;
    edit(null, () => (category.goods = all.checked ? undefined : boxes.filter((box) => box.checked).map((box) => box.value)));
  };
  const labelled = (box, text) => element('label', { className: 'check' }, box, text);
  const each = boxes.map((box, index) => labelled(box, draft.goods[index].name));
  return element('div', { className: 'members', onchange }, labelled(all, element('b', {}, 'All goods')), ...each);
}

function row(category, index) {
  const summary = element('summary', { 'data-field': 'goods' }, membersInWords(category));
  const members = element('details', {}, summary);
  members.ontoggle = () => (members.open ? members.append(checkboxes(category)) : members.querySelector('.members')?.remove());
  const remove = () => {
    reshape(() => draft.categories.splice(index, 1));
    byId('add-category').focus();
  };
  return element(
    'div',
    { className: 'category', role: 'group', 'aria-label': `Category ${index + 1}` },
    field(category, 'name', 'Category'),
    field(category, 'min', 'At least', { placeholder: '0', inputMode: 'numeric' }),
    field(category, 'max', 'At most', { placeholder: 'any', inputMode: 'numeric' }),
    members,
    button('×', remove, { className: 'remove', title: 'Remove this category', 'aria-label': 'Remove this category' }),
  );
}

export function draw() {
  list.replaceChildren(...draft.categories.map(row));
}

/** Keeps the lists of members in step with renamed goods and ticked boxes. */
function refreshNames() {
  draft.categories.forEach((category, index) => (fieldAt(index, 'goods').textContent = membersInWords(category)));
  for (const members of list.querySelectorAll('.members')) {
    draft.goods.forEach((good, index) => (members.children[index + 1].lastChild.textContent = good.name));
  }
}

byId('add-category').onclick = () => {
  reshape(addCategory);
  const name = fieldAt(draft.categories.length - 1, 'name');
  name.focus();
  name.select();
};

on('reshape', draw);
on('edit', refreshNames);
