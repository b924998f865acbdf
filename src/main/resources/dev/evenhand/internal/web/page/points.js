// One person's points, with their running total.
import { button, counted, element } from './dom.js';

export const TOTAL = 100;
const HUNDREDTHS = 100;

const sum = (numbers) => Math.round(numbers.reduce((total, number) => total + number, 0) * HUNDREDTHS) / HUNDREDTHS;
const left = (numbers) => sum([TOTAL, -sum(numbers)]);
const balance = (numbers) => (left(numbers) < 0 ? `${counted(-left(numbers), 'point')} too many` : `${counted(left(numbers), 'point')} left`);

export const fault = (numbers) => left(numbers) !== 0 && `The points add up to ${sum(numbers)}. Change them, or choose "Scale to ${TOTAL}".`;

/** In the same proportions, to hundredths. What rounding leaves goes to the largest. */
function scaled(numbers) {
  const weights = sum(numbers) > 0 ? numbers : numbers.map(() => 1);
  const parts = weights.map((weight) => Math.floor((weight * TOTAL * HUNDREDTHS) / sum(weights)) / HUNDREDTHS);
  const largest = parts.indexOf(Math.max(...parts));
  parts[largest] = sum([parts[largest], left(parts)]);
  return parts;
}

export function form(items, numbers, onChange) {
  const total = element('output', { id: 'points-total' });
  const range = { min: 0, max: TOTAL };
  const sliders = items.map(() => element('input', { type: 'range', ...range, tabIndex: -1, 'aria-hidden': 'true' }));
  const boxes = items.map((item) => element('input', { type: 'number', ...range, step: 1 / HUNDREDTHS, placeholder: '0', className: 'short', 'aria-label': `Points for ${item}` }));
  const show = (typedIn) => {
    numbers.forEach((number, index) => {
      sliders[index].value = number;
      if (boxes[index] !== typedIn) boxes[index].value = number || '';
    });
    total.textContent = `${sum(numbers)} of ${TOTAL}${left(numbers) === 0 ? ' ✓' : `: ${balance(numbers)}`}`;
    total.className = left(numbers) < 0 ? 'over' : '';
  };
  const change = (next, typedIn) => {
    numbers = next;
    show(typedIn);
    onChange(numbers);
  };
  const row = (item, index) => {
    const oninput = ({ target }) => change(numbers.with(index, Math.max(0, target.valueAsNumber || 0)), target);
    return element('div', { className: 'points', oninput }, element('span', {}, item), sliders[index], boxes[index]);
  };
  show();
  const scale = button(`Scale to ${TOTAL}`, () => change(scaled(numbers)), { id: 'points-scale' });
  return element('div', {}, ...items.map(row), element('div', { className: 'toolbar total' }, total, scale));
}
