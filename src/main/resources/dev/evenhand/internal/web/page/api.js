// Calls to the server.
import { parse, stringify } from './exact.js';
import { recall, remember } from './storage.js';

const ROOT = '/api/v1';
const token = takeToken();

function takeToken() {
  const given = /^#token=(.+)/.exec(location.hash)?.[1];
  if (!given) return recall('token');
  // A link may hold the token as it is or percent-encoded, and a plus in it is no space.
  const decoded = new URLSearchParams(`token=${given.replaceAll('+', '%2B')}`).get('token');
  remember('token', decoded, { tabOnly: true });
  history.replaceState(null, '', location.pathname);
  return decoded;
}

addEventListener('hashchange', () => location.hash.startsWith('#token=') && location.reload());

/** A refusal by the server; the status is 0 if it gave no answer. */
export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

async function call(path, method = 'GET', body = undefined, type = 'application/json') {
  const headers = { ...(token && { Authorization: `Bearer ${token}` }), ...(body !== undefined && { 'Content-Type': type }) };
  const response = await fetch(path, { method, body, headers }).catch(() => {
    throw new Refusal('The server does not answer. Check that "evenhand serve" is running, then try again.', 0);
  });
  if (response.ok) return response;
  if (response.status === 401) {
    throw new Refusal('This server needs its token. Add #token= and the token to the end of this page\'s address.', 401);
  }
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(problem.detail ?? `The server answered with status ${response.status}.`, response.status);
}


export const examples = async () => (await call(`${ROOT}/examples`)).json();
export const example = async (name) => (await call(`${ROOT}/examples/${encodeURIComponent(name)}`)).blob();

const upload = async (route, bytes, parameters) => (await call(`${ROOT}/${route}?${new URLSearchParams(parameters)}`, 'POST', bytes, 'application/octet-stream')).text();

/** Numbers come as the strings of their digits. */
export const convert = async (name, bytes) => parse(await upload('convert', bytes, { name }));

/** A setting has a name as the reader gives it, such as fill-down, and a value. */
export async function inspect(name, bytes, settings) {
  const parameters = settings.map((setting) => [setting.name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), setting.value]);
  return parse(await upload('inspect', bytes, [['name', name], ...parameters]));
}

/** Returns the job's address. */
export const submit = async (request) => (await call(`${ROOT}/jobs`, 'POST', stringify(request))).headers.get('Location');
export const poll = async (job) => (await call(`${job}?wait=1`)).json();
export const cancel = (job) => call(job, 'DELETE');
export const report = async (job) => (await call(`${job}/report`)).text();
export const result = async (job, format) => (await call(`${job}/result?format=${format}`)).blob();
