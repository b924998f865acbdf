// Ticks and fields for each person or item. They are built when unfolded, so that size costs nothing.
import { element } from './dom.js';
import { edit } from './store.js';

export function fold(content, summaryProperties) {
  const details = element('details', {}, element('summary', summaryProperties));
  details.ontoggle = () => details.replaceChildren(details.firstChild, ...(details.open ? [content()] : []));
  return details;
}

/** Edits a list of ids, where none at all stands for everyone. */
export function ticksFor(owner, key, all) {
  const members = new Set(owner[key]);
  const every = element('input', { type: 'checkbox', checked: !owner[key] });
  const boxes = all.map(({ id }) => element('input', { type: 'checkbox', value: id, checked: every.checked || members.has(id) }));
  const onchange = ({ target }) => {
    if (target === every) boxes.forEach((box) => (box.checked = every.checked));
    else every.checked = false;
    edit(null, () => (owner[key] = every.checked ? undefined : boxes.filter((box) => box.checked).map((box) => box.value)));
  };
  const labelled = (box, text) => element('label', { className: 'check' }, box, text);
  return element('div', { className: 'members', onchange }, labelled(every, element('b', {}, 'All')), ...boxes.map((box, index) => labelled(box, all[index].name)));
}

/** Edits tables by id. A figure that all share becomes a table once one of them is changed. */
export function fieldsFor(owner, all, columns) {
  const shown = (key, id) => (typeof owner[key] === 'object' ? owner[key][id] : owner[key]) ?? '';
  const write = (key, id, text) => {
    const entries = all.map((each) => [each.id, each.id === id ? text : shown(key, each.id)]);
    owner[key] = Object.fromEntries(entries.filter(([, figure]) => figure.trim()));
  };
  const input = ({ id, name }, [key, caption, placeholder]) => {
    const box = element('input', { value: shown(key, id), placeholder, className: 'short', 'aria-label': `${caption}: ${name}` });
    box.oninput = () => edit(box, () => write(key, id, box.value));
    return box;
  };
  const line = (each) => element('div', { className: 'member' }, element('span', {}, each.name), ...columns.map((column) => input(each, column)));
  return element('div', { className: 'members wide' }, ...all.map(line));
}
