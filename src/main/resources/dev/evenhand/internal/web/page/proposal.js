// A division made by hand: for each item, who holds it.
import { button, byId, element } from './dom.js';
import * as views from './views.js';

// By the item's position, the names of its holders.
let holders = [];
let draft = null;

const copiesOf = (good) => Number(draft.copies?.[good.id] ?? 1);

/** The menu is filled when it is first used, as hundreds of items by hundreds of people would be slow to draw. */
function giver(good, index, redraw) {
  const single = copiesOf(good) === 1 && holders[index].length < 2;
  const select = element('select', { 'aria-label': `Who gets ${good.name}` }, new Option(single ? 'nobody' : 'add…', ''));
  const held = single ? holders[index][0] : undefined;
  const fill = () => select.replaceChildren(select.firstChild, ...draft.agents.map(({ name }) => new Option(name, name, false, name === held)));
  if (held !== undefined) select.add(new Option(held, held, false, true));
  for (const event of ['focus', 'pointerdown']) select.addEventListener(event, () => select.length <= draft.agents.length && fill(), { once: true });
  select.onchange = () => {
    holders[index] = [...(single ? [] : holders[index]), ...(select.value ? [select.value] : [])];
    if (!single) redraw();
  };
  return { single, select };
}

function line(good, index) {
  const item = element('li');
  const redraw = () => {
    const next = line(good, index);
    item.replaceWith(next);
    next.querySelector('select').focus();
  };
  const chip = (name, position) => {
    const takeAway = () => {
      holders[index].splice(position, 1);
      redraw();
    };
    return button(`${name} ×`, takeAway, { className: 'chip', 'aria-label': `Take ${good.name} from ${name}` });
  };
  const { single, select } = giver(good, index, redraw);
  const name = single ? good.name : `${good.name} (${holders[index].length} of ${copiesOf(good)})`;
  item.append(element('span', {}, name), element('div', {}, ...(single ? [] : holders[index].map(chip)), select));
  return item;
}

const draw = () => byId('proposal-items').replaceChildren(...draft.goods.map(line));

function allocation() {
  const bundles = new Map(draft.agents.map(({ name }) => [name, []]));
  holders.forEach((names, index) => names.forEach((name) => bundles.get(name).push(draft.goods[index].name)));
  return Object.fromEntries(bundles);
}

/** Starts from a division of the draft, which may be empty. `onJudge` gets the one that results. */
export function open(ofDraft, start, onJudge) {
  draft = ofDraft;
  const byGood = new Map(draft.goods.map(({ name }) => [name, []]));
  Object.entries(start).forEach(([agent, goods]) => goods.forEach((good) => byGood.get(good).push(agent)));
  holders = draft.goods.map(({ name }) => byGood.get(name));
  byId('judge').onclick = () => onJudge(allocation());
  byId('proposal-clear').onclick = () => open(draft, {}, onJudge);
  draw();
  views.show('proposal');
}
