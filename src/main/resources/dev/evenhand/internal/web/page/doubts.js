// A question or a warning of the reader, with a button for each way to read it.
import { button, element } from './dom.js';
import { capital, plain } from './words.js';

const field = (caption, properties) => {
  const input = element('input', { className: 'short', autocomplete: 'off', ...properties });
  return { input, label: element('label', {}, `${caption} `, input) };
};

/** Where a way leaves blanks: the fields for them, and the text that they make. */
function blanks({ name, value }) {
  if (value === 'N') {
    const count = field('How many', { required: true, type: 'number', min: 1 });
    return { fields: [count], text: () => count.input.value };
  }
  if (name === 'budget') {
    const ends = [field('At least', { placeholder: '0' }), field('At most', { placeholder: 'any' })];
    return { fields: ends, text: () => value.replace(/MIN\.\.MAX$/, ends.map(({ input }) => input.value.trim()).join('..')) };
  }
  const worth = (caption) => field(caption, { required: true, placeholder: '3, or never', className: 'word' });
  const meant = ({ input }) => input.value.trim().replace(/^never$/i, 'forbidden');
  if (name === 'words' && value.endsWith('=VALUE')) {
    const words = value.slice(0, -'=VALUE'.length).split('=VALUE,');
    const fields = words.map((word) => worth(`"${word}" is`));
    return { fields, text: () => words.map((word, index) => `${word}=${meant(fields[index])}`).join(',') };
  }
  if (value.includes('...')) {
    const list = field(name === 'points' ? 'Points for each rank' : 'Words', { required: true, className: '', placeholder: name === 'points' ? '3,2,1' : 'yes=3,no=0' });
    return { fields: [list], text: () => list.input.value.replace(/\bnever\b/gi, 'forbidden') };
  }
  return { fields: [], text: () => value || 'true' };
}

function wayForm(way, place, onAnswer) {
  const meaning = capital(plain(way.meaning)).replace('or for forbidden', 'or for never');
  const filled = way.settings.map(blanks);
  const fields = filled.flatMap((setting) => setting.fields);
  const onsubmit = (event) => {
    event.preventDefault();
    const settings = way.settings.map(({ name }, index) => ({ name, value: filled[index].text() }));
    onAnswer({ label: `${place}${meaning}`, settings, topic: ['rows', 'header'].find((name) => name === settings[0].name) });
  };
  const choose = button(meaning, null, { type: 'submit', value: way.settings[0].name });
  return element('form', { className: fields.length ? 'toolbar filled' : 'toolbar', onsubmit }, ...fields.map(({ label }) => label), choose);
}

export function doubtBox(doubt, kind, onAnswer) {
  const cell = [doubt.sheet && `sheet "${doubt.sheet}"`, doubt.row && `row ${doubt.row}`, doubt.column && `column ${doubt.column}`].filter(Boolean).join(', ');
  const about = /"[^"]*"/.exec(doubt.text)?.[0];
  const ways = doubt.ways.map((way) => wayForm(way, about ? `${about}: ` : '', onAnswer));
  const text = element('p', kind === 'question' ? { role: 'alert' } : {}, cell ? element('b', {}, `${capital(cell)}: `) : '', plain(doubt.text));
  return element('div', { className: `doubt ${kind}` }, text, element('div', { className: 'ways' }, ...ways));
}
