// A running job: how long it has taken, and how far apart its bounds still are.
import { byId } from './dom.js';

function detail({ seconds, settled, searches }) {
  const count = searches > 1 ? `, ${settled} of ${searches} questions settled` : '';
  return `${seconds.toFixed(0)} s so far${count}. The hatched part is how much better the answer might still get.`;
}

export function show({ state, progress }) {
  const gap = Math.min(1, Math.max(0, progress?.gap ?? 1));
  const closed = Math.floor((1 - gap) * 100);
  byId('progress-text').textContent = state === 'queued' ? 'Waiting for a turn…' : 'Searching…';
  byId('progress-detail').textContent = progress ? detail(progress) : '';
  byId('gap').style.width = `${gap * 100}%`;
  byId('bounds').setAttribute('aria-valuenow', closed);
}
