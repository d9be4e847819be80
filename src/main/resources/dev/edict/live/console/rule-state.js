// What the rules remember, and the notices that they have published.

import { get, poll } from './api.js';
import { h } from './dom.js';
import { clock, stamp, words } from './format.js';
import { listing } from './listing.js';
import { badge, field, input, load, panel, select, table } from './parts.js';

const PAGE = 25;
const REFRESH_MS = 3000;
const MOST_NOTICES = 10;

export function memory(signal) {
  const list = listing(signal, [
    field('Kind', select('kind', [['gauge', 'Gauges'], ['variable', 'Variables'], ['timer', 'Timers']])),
    field('Name', input('name', { size: 14 })),
    field('Key', input('key', { size: 22, placeholder: 'trader=ann,product=XY' })),
  ],
  ({ kind, ...filters }, after) => get(`/api/${kind}s`, { ...filters, after, limit: PAGE }),
  ({ declared, entries }, { kind }) => {
    const about = name => declared.find(one => one.name === name);
    return table([
      ['Name', one => h('code', { title: about(one.name)?.description }, one.name)],
      ['For', one => h('span.row', Object.entries(one.key ?? {}).map(([part, value]) => h('span', h('span.quiet', `${part} `), value)))],
      kind !== 'timer' && ['Value', one => h('b', one.value), 'figure'],
      kind !== 'gauge' && [kind === 'timer' ? 'Comes' : 'Lasts until', one => one.comes ?? (one.until && stamp(one.until)), 'short'],
      ['Pack', one => about(one.name)?.pack, 'quiet'],
    ].filter(Boolean), [...entries, ...declared.filter(one => one.comes)],
    declared.length ? `Nothing is held in ${declared.map(one => one.name).join(', ')}.` : `No pack declares a ${kind}.`);
  }, ['Previous', 'Next']);
  return Object.assign(panel('Gauges, variables and timers', null, list.parts), { id: 'memory' });
}

/** It stays out of sight until a rule has published something today. */
export function notices(signal) {
  const lines = h('div');
  const element = Object.assign(panel('Notices', h('span.quiet', 'from the rules, today'), lines), { id: 'notices', hidden: true });
  poll(signal, REFRESH_MS, () => load(lines, async () => {
    const all = await get('/api/notices', { limit: MOST_NOTICES });
    element.hidden = !all.length;
    return all.map(one => h('div.line', h('span.quiet', clock(one.time)), ' ', badge('warn', words(one.reason)), ' ',
      h('b', one.instrument), ` ${one.message} `, h('span.quiet', one.cite)));
  }, { keep: true }));
  return element;
}
