// The form that moves or swaps a good by hand.
import { byId, element } from './dom.js';

const [goodSelect, toSelect, backSelect] = ['move-good', 'move-to', 'move-back'].map(byId);

/** Every agent's bundle, then the copies that nobody holds. */
function holdersOf(draft, allocation) {
  const holders = draft.agents.map(({ name }) => ({ name, goods: Object.hasOwn(allocation, name) ? allocation[name] : [] }));
  const held = new Map();
  holders.flatMap((holder) => holder.goods).forEach((good) => held.set(good, (held.get(good) ?? 0) + 1));
  const spare = draft.goods.filter((good) => Number(draft.copies?.[good.id] ?? 1) > (held.get(good.name) ?? 0));
  return [...holders, { name: 'Nobody (left over)', goods: spare.map((good) => good.name) }];
}

function afterMove(holders) {
  const [from, position] = goodSelect.value.split(':').map(Number);
  const to = Number(toSelect.value);
  const bundles = holders.map((holder) => [...holder.goods]);
  if (backSelect.value) bundles[from].push(...bundles[to].splice(Number(backSelect.value), 1));
  bundles[to].push(...bundles[from].splice(position, 1));
  return Object.fromEntries(holders.slice(0, -1).map((holder, index) => [holder.name, bundles[index]]));
}

/** Offers the moves from an allocation of the draft. `onMove` gets the allocation that results. */
export function offer(draft, allocation, onMove) {
  const holders = allocation ? holdersOf(draft, allocation) : [];
  byId('move').hidden = !holders.some((holder) => holder.goods.length);
  if (byId('move').hidden) return;
  const group = ({ name, goods }, from) =>
    element('optgroup', { label: name }, ...goods.map((good, position) => new Option(`${good} (${name})`, `${from}:${position}`)));
  toSelect.onchange = () => {
    const goods = holders[Number(toSelect.value)].goods;
    backSelect.replaceChildren(new Option('nothing', ''), ...goods.map((good, position) => new Option(good, position)));
  };
  goodSelect.onchange = () => {
    const from = goodSelect.value.split(':')[0];
    toSelect.replaceChildren(...holders.map(({ name }, to) => new Option(name, to)).filter((option) => option.value !== from));
    toSelect.onchange();
  };
  goodSelect.replaceChildren(...holders.map(group).filter((holder) => holder.children.length));
  goodSelect.onchange();
  byId('move').onsubmit = (event) => {
    event.preventDefault();
    onMove(afterMove(holders));
  };
}
