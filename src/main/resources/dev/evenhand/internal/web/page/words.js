// The server's sentences in everyday words. What stands in quotation marks or brackets is the user's, and stays.

const EVERYDAY = {
  'an agent': 'a person',
  'a good': 'an item',
  'one agent': 'one person',
  agent: 'person',
  agents: 'people',
  good: 'item',
  goods: 'items',
  allocation: 'division',
  instance: 'table',
  
};
const USERS_OR_TERM = new RegExp(`"[^"]*"|\\([^)]*\\)|\\b(${Object.keys(EVERYDAY).join('|')})\\b`, 'gi');

// What the page calls the settings that a message may name.
const SETTINGS = {
  ignore: 'the role "Passed over"',
  keep: 'the role "Values"',
  role: 'the menus on the table',
  rows: '"Each row is"',
  agents: '"People who share one list"',
  points: '"Points for each rank"',
  missing: '"An item left out is"',
  copies: '"Copies of each item"',
  bundleSize: '"Items per person"',
  max: '"Most per category"',
  chores: '"These are chores"',
  leftovers: '"Items may be left over"',
  ranks: '"The numbers are ranks"',
};

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const plain = (text) =>
  text
    .replace(/(?:\/api\/v1\/convert with )?the parameter (\w+)(?:=(?:row \d+|column [A-Z]+|\S*[^\s.,]))?/gi, (_, name) => SETTINGS[name] ?? 'another answer')
    .replace(USERS_OR_TERM, (found, term) => {
      if (!term) return found;
      const word = EVERYDAY[term.toLowerCase()];
      return term === capital(term) ? capital(word) : word;
    });

export const itemWord = (draft) => (draft.chores ? 'chore' : 'item');
export const people = (count) => `${count} ${count === 1 ? 'person' : 'people'}`;
