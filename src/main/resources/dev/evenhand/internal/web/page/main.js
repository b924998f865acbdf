// Starts the parts of the page.
import * as choices from './choices.js';
import { say } from './dom.js';
import * as editor from './editor.js';
import * as runs from './runs.js';
import * as sources from './sources.js';

editor.start();
Promise.all([sources.start(), choices.start(), runs.start()]).catch((refusal) => say('page-alert', refusal.message));
