// Starts the parts of the page.
import * as choices from './choices.js';
import { say } from './dom.js';
import * as editor from './editor.js';
import * as guide from './guide.js';
import * as runs from './runs.js';
import * as sources from './sources.js';
import * as views from './views.js';

choices.start();
editor.start();
guide.start();
views.start();
Promise.all([sources.start(), runs.start()]).catch((refusal) => say('page-alert', refusal.message));
