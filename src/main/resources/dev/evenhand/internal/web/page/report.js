// The server's report, with what only a page can add: searching, and buttons to take up another division.
import { button, byId, counted, element } from './dom.js';
import { plain } from './words.js';



function makeSearchable(frame) {
  const rows = [...frame.querySelectorAll('tbody tr')];
  const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(' ').toLowerCase());
  const found = element('span', { className: 'hint', role: 'status' });
  const oninput = ({ target }) => {
    const sought = target.value.trim().toLowerCase();
    rows.forEach((row, index) => (row.hidden = !texts[index].includes(sought)));
    found.textContent = sought && `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  };
  const box = element('input', { type: 'search', placeholder: 'Find a name', 'aria-label': `Search: ${frame.getAttribute('aria-label')}`, oninput });
  frame.before(element('div', { className: 'toolbar search' }, box, found));
}

/** `onChoice` gets a division that the report offers: for each person, the positions of their items. */
export function show(html, onChoice) {
  // The server escapes the fragment, and the content security policy would stop any script in it.
  const report = new DOMParser().parseFromString(html, 'text/html');
  byId('report').replaceChildren(...report.body.childNodes);
  // The step before has shown it.
  byId('report').querySelector('.reading')?.removeAttribute('open');
  byId('report').querySelectorAll('.scroll.long').forEach(makeSearchable);
  for (const offer of byId('report').querySelectorAll('[data-division]')) {
    offer.append(element('div', { className: 'toolbar' }, button('Use this division', () => onChoice(JSON.parse(offer.dataset.division)))));
  }
}

function headline({ holds, complete, refuted, trusted }) {
  if (refuted.length) return 'The saved result does not hold for these values and limits';
  if (!holds || !complete) return 'The saved result could not be checked in full';
  return trusted.length ? `The saved result holds, with ${counted(trusted.length, 'claim')} taken on trust` : 'The saved result holds, and nothing was taken on trust';
}

function division(allocation) {
  const row = ([name, goods]) => element('tr', {}, element('th', { scope: 'row' }, name), element('td', { className: 'names' }, [goods].flat().join(', ')));
  const table = element('table', { className: 'holdings' }, element('tbody', {}, ...Object.entries(allocation).map(row)));
  return element('section', {}, element('h3', {}, 'The division in it'), element('div', { className: 'scroll long', tabIndex: 0, role: 'group', 'aria-label': 'The division' }, table));
}

export function showVerification(verification, title, allocation) {
  const { refuted = [], proved = [], trusted = [], message } = verification;
  const claims = (heading, list) => {
    const items = element('ul', { className: 'findings' }, ...list.map((claim) => element('li', {}, plain(claim).replace(/\brule [a-z][a-z1-]*\b/, 'rule'))));
    return list.length ? element('details', {}, element('summary', {}, `${heading} (${list.length})`), items) : '';
  };
  const against = `It was checked against the values and limits on this page${title ? `, "${title}"` : ''}.`;
  const advice = refuted.length ? 'If it was made from others, drop that file together with the result.' : 'This says that its claims are true, and those may be that a division is unfair or impossible.';
  const verdict = element(
    'section',
    { className: verification.holds ? 'verdict' : 'verdict wary' },
    element('h2', {}, headline({ ...verification, refuted, trusted })),
    element('p', {}, message ? plain(message) : `${against} ${advice}`),
    verification.holds && trusted.length ? element('p', {}, 'A result that is made with "Save proofs" leaves less, or nothing, to trust.') : '',
  );
  const lists = [claims('False, or not supported', refuted), claims('Taken on trust', trusted), claims('Checked again, proofs included', proved)];
  byId('report').replaceChildren(element('article', { className: 'report verification' }, verdict, allocation ? division(allocation) : '', ...lists));
}
