// Signs in, keeps the header current, and opens the page that the address names.

import { activation } from './activation.js';
import { get, hasRole, poll, send, session } from './api.js';
import { compliance } from './compliance.js';
import { h, show } from './dom.js';
import { clock, digest, sentence } from './format.js';
import { market } from './market.js';
import { members } from './members.js';
import { nodes } from './nodes.js';
import { orders } from './orders.js';
import { badge, empty } from './parts.js';
import { rulebook } from './rulebook.js';
import { offerThemes } from './theme.js';
import { today } from './today.js';
import { trades } from './trades.js';
import { users } from './users.js';
import { whatIf } from './what-if.js';

const OVERSEERS = ['operator', 'compliance'];
const PAGES = [
  { id: 'today', key: 0, title: 'Today', open: today, roles: OVERSEERS },
  { id: 'market', key: 1, title: 'Market', open: market },
  { id: 'orders', key: 7, title: 'Orders', open: orders, roles: OVERSEERS },
  { id: 'trades', key: 8, title: 'Trades', open: trades, roles: OVERSEERS },
  { id: 'compliance', key: 5, title: 'Compliance', open: compliance, roles: OVERSEERS },
  { id: 'members', key: 9, title: 'Members', open: members, roles: OVERSEERS },
  { id: 'users', key: 'u', title: 'Users', open: users, roles: OVERSEERS },
  { id: 'rulebook', key: 2, title: 'Rulebook', open: rulebook },
  { id: 'activation', key: 3, title: 'Activation', open: activation, roles: ['author', ...OVERSEERS] },
  { id: 'what-if', key: 4, title: 'What if', open: whatIf, roles: ['author', 'operator'] },
  { id: 'nodes', key: 6, title: 'Nodes', open: nodes, roles: OVERSEERS },
];
const STATUS_MS = 1000;
const ENDED = 'edict-session-ended';

const part = id => document.getElementById(id);
const mayOpen = page => !page.roles || hasRole(...page.roles);
let leavePage = new AbortController();
let staged = 0;
let warnings = [];

function askForToken(fault) {
  part('sign-in').hidden = false;
  part('sign-in-fault').hidden = !fault;
  part('sign-in-fault').textContent = fault ? sentence(fault) : '';
  part('token').focus();
}

async function signIn(event) {
  event.preventDefault();
  const token = part('token').value.trim();
  if (!/^[!-~]+$/.test(token)) return askForToken('a token is one word of letters and digits');
  try {
    enter(await send('POST', '/api/session', {}, { Authorization: `Bearer ${token}` }));
  } catch (error) {
    askForToken(error.status ? error.message : 'the venue did not answer');
  }
}

function enter(user) {
  session.user = user;
  part('token').value = '';
  part('sign-in').hidden = true;
  part('shell').hidden = false;
  show(part('user'), h('b', user.name), ' ', h('span.quiet', user.roles.join(', ')));
  poll(new AbortController().signal, STATUS_MS, watchVenue);
}

async function watchVenue() {
  const first = !session.status;
  try {
    session.status = await get('/api/status', { nodes: 'false' });
    const { status, message } = session.status;
    if (status === 'ok' && hasRole('author', ...OVERSEERS)) staged = (await get('/api/staged')).length;
    if (status === 'ok' && hasRole(...OVERSEERS)) ({ warnings } = await get('/health'));
    showOutage(status !== 'ok' && `Not taking orders. ${sentence(message)}`);
  } catch (error) {
    const since = session.status ? ` What is shown is from ${clock(session.status.time)} and may have changed.` : '';
    showOutage(`Disconnected: ${error.message}.${since} Trying again.`);
  }
  if (!session.status) return;
  showHeader();
  if (first) openPage();
}

function showOutage(text) {
  if (!text && !part('outage').hidden) dispatchEvent(new Event('reconnected'));
  part('outage').hidden = !text;
  show(part('outage'), text);
  document.body.classList.toggle('stale', Boolean(text));
}

function showHeader() {
  const { title, trade_date: date, time, zone, rule_set: ruleSet, suspended, rehearsal } = session.status;
  const live = part('outage').hidden;
  show(part('pages'), PAGES.filter(mayOpen).map(page => h('a',
    { href: `#${page.id}`, accesskey: page.key, 'aria-current': page === address().page && 'page' },
    page.title, page.id === 'today' && warnings.length > 0 && badge('warn', warnings.length),
    page.id === 'activation' && staged > 0 && badge('warn', `${staged} staged`))));
  show(part('venue'),
    badge(live ? 'good' : 'bad', live ? 'live' : 'not live'),
    h('b', title),
    h('span', h('span.quiet', 'Trade date '), date),
    h('span', clock(time), h('span.quiet', ` ${zone}`)),
    h('span', h('span.quiet', 'Rule set '), h('code', { title: ruleSet }, digest(ruleSet))),
    suspended.map(id => badge('bad', `${id} suspended`)),
    warnings.includes('rule-failed') && badge('bad', 'a rule is failing'),
    rehearsal && badge('warn', 'rehearsal'));
}

/** The address is `#page` or `#page?name=value`. */
function address() {
  const [id, query] = location.hash.slice(1).split('?');
  return { page: PAGES.find(page => page.id === id) ?? PAGES.find(mayOpen), query: new URLSearchParams(query) };
}

function openPage() {
  if (!session.status) return;
  const { page, query } = address();
  leavePage.abort();
  leavePage = new AbortController();
  document.title = `${page.title} · Edict`;
  document.querySelectorAll('dialog').forEach(dialog => dialog.close());
  showHeader();
  part('page').replaceChildren(
    h('h1.unseen', page.title),
    mayOpen(page) ? page.open(leavePage.signal, query) : empty(`This page needs the role ${page.roles.join(' or ')}.`));
}

// Reloading leaves nothing of one user's session for the next.
session.onEnded = () => {
  sessionStorage.setItem(ENDED, 'your session has ended; sign in again');
  location.reload();
};

part('sign-in').onsubmit = signIn;
part('skip').onclick = () => part('page').focus();
part('sign-out').onclick = () => send('DELETE', '/api/session')
  .then(() => location.reload(), error => showOutage(`Still signed in: ${error.message}.`));
addEventListener('hashchange', openPage);
offerThemes(part('theme'));

const ended = sessionStorage.getItem(ENDED);
sessionStorage.removeItem(ENDED);
get('/api/session').then(enter, error => askForToken(error.status === 401 ? ended : error.message));
