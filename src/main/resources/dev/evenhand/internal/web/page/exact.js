// JSON whose numbers never pass through a double.

class Numeral {
  constructor(digits) {
    this.digits = digits;
  }
}

/** Typed text as a JSON number. Other text stays a string, for the server to refuse at its place. */
export function numeral(text) {
  const parts = /^(?:\+|(-))?(?=\.?\d)0*(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(text.trim());
  if (!parts) return text;
  const [, sign = '', whole, fraction, exponent = ''] = parts;
  return new Numeral(`${sign}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent}`);
}

/** JSON that is passed on as it stands. */
export const verbatim = (json) => new Numeral(json);

/** Parses JSON, giving each number as the string of its digits. */
export const parse = (text) =>
  JSON.parse(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) => (token[0] === '"' ? token : `"${token}"`)));

/** Writes JSON with one line for each innermost list. Undefined fields are left out. */
export function stringify(value, indent = '') {
  if (value instanceof Numeral) return value.digits;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const inner = `${indent}  `;
  const block = (open, lines, close) => `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => stringify(item, inner));
    return /^[[{]/.test(items[0] ?? '') ? block('[', items, ']') : `[${items.join(',')}]`;
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return block('{', fields.map(([key, field]) => `${JSON.stringify(key)}: ${stringify(field, inner)}`), '}');
}
