// The supervisor's first page: what needs attention, the markets, and the halts.

import { get, hasRole, path, poll } from './api.js';
import { h } from './dom.js';
import { clock, number, stamp, words } from './format.js';
import { wideControl } from './market-control.js';
import { badge, empty, load, panel, table } from './parts.js';
import { memory, notices } from './rule-state.js';

const REFRESH_MS = 3000;
const MOST_ROWS = 12;
const MOST_ACTS = 10;
const MOST_COUNTED = 99;
const TONES = { ok: 'good', note: 'warn', warning: 'bad' };
/** Each sign's title, and the page that deals with it. */
const SIGNS = {
  'rule-failed': ['Rules', 'activation'],
  'no-anchor': ['Anchors', 'market'],
  'rules-change': ['Next trade date', 'rulebook'],
  'disk-room': ['Disk', 'nodes'],
  'snapshot-age': ['Snapshot', 'nodes'],
  'backup-age': ['Backup', 'nodes'],
  record: ['Record', 'nodes'],
  'nodes-differ': ['Nodes', 'nodes'],
};

export function today(signal) {
  const [signs, waiting, books, refusals, acts] = ['signs', 'waiting', 'books', 'refusals', 'acts'].map(id => h('div', { id }));

  function refresh() {
    const health = get('/api/health');
    return Promise.all([
      load(signs, async () => condition(await health), { keep: true }),
      load(refusals, async () => table([
        ['Reason', one => h('code', one.reason)],
        ['By', one => one.source === 'http' ? 'HTTP' : one.source, 'quiet'],
        ['Count', one => number(one.count), 'figure'],
      ], (await health).refusals.slice(0, MOST_ROWS), 'Nothing has been refused.'), { keep: true }),
      load(waiting, queues, { keep: true }),
      load(books, markets, { keep: true }),
      load(acts, latestActs, { keep: true }),
    ]);
  }

  poll(signal, REFRESH_MS, refresh);
  return h('div.stack', signs, h('div.thirds',
    h('div.stack', panel('Waiting', null, waiting), panel('Latest acts', h('a', { href: '#compliance' }, 'Audit trail'), acts)),
    h('div.stack', hasRole('operator') && wideControl(refresh), panel('Markets', h('span.quiet', 'those that are not open first'), books)),
    h('div.stack', notices(signal), panel('Refusals', h('span.quiet', 'since this node started'), refusals))),
  memory(signal));
}

function condition(health) {
  const tile = sign => {
    const [title, page] = SIGNS[sign.name] ?? [words(sign.name), 'nodes'];
    return h('li', { 'data-key': sign.name, class: TONES[sign.state] },
      h('div.row', h('a', { href: `#${page}` }, title), badge(TONES[sign.state], sign.state)), h('p', sign.message));
  };
  return h('div.stack', h('ul.tiles', health.signs.map(tile)), health.failing_rules.length > 0 && panel('Failing rules', null, table([
    ['Rule', one => one.rule],
    ['Failures', one => number(one.failures), 'figure'],
    ['Last', one => `${stamp(one.time)} ${one.instrument}`, 'short'],
    ['Why', one => one.message],
  ], health.failing_rules)));
}

async function queues() {
  const [staged, grants, findings, stopped, sessions] = await Promise.all([
    get('/api/staged'), get('/api/grants'), get('/api/findings', { state: 'open', limit: MOST_COUNTED + 1 }), get('/api/kill-switches'), get('/api/fix/sessions')]);
  const line = (size, page, one, many) => h('a.line', { href: `#${page}`, class: !size && 'quiet' },
    h('b.tally', size > MOST_COUNTED ? `${MOST_COUNTED}+` : size), ' ', size === 1 ? one : many);
  return [
    line(staged.length, 'activation', 'rule set waits for approval', 'rule sets wait for approval'),
    line(findings.length, 'compliance', 'finding is open', 'findings are open'),
    line(grants.waiting.length, 'users', 'grant waits for a second operator', 'grants wait for a second operator'),
    line(stopped.length, 'members', 'kill switch stands', 'kill switches stand'),
    line(sessions.filter(one => one.owed > 0 && one.state !== 'logged-on').length, 'members', 'FIX session is away and owed reports', 'FIX sessions are away and owed reports'),
  ];
}

async function markets() {
  const books = (await get('/api/books')).sort((a, b) => (a.phase === 'open') - (b.phase === 'open'));
  return [
    table([
      ['Market', book => h('a', { href: path`#market?instrument=${book.instrument}` }, book.instrument), 'short'],
      ['Phase', book => book.phase === 'open' ? h('span.quiet', 'open') : badge(book.phase === 'halted' ? 'bad' : 'warn', book.phase)],
      ['Bid', book => book.bids[0]?.price, 'figure'],
      ['Offer', book => book.offers[0]?.price, 'figure'],
      ['Anchor', book => book.anchor ?? badge('warn', 'none'), 'figure'],
    ], books.slice(0, MOST_ROWS), 'No market is in use yet.', book => ({ 'data-key': book.instrument })),
    books.length > MOST_ROWS && empty(h('a', { href: '#market' }, `${number(books.length - MOST_ROWS)} more`)),
  ];
}

async function latestActs() {
  return (await get('/api/audit', { limit: MOST_ACTS })).reverse().map(entry => h('div.line.clipped', { 'data-key': entry.number, title: entry.subject },
    h('span.quiet', clock(entry.time)), ` ${entry.user} `, badge(entry.outcome === 'refused' && 'bad', words(entry.action)), ` ${entry.subject}`));
}
