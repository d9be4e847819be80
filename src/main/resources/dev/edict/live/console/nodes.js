// The nodes page: each node's role, position and state hash, whether they agree, and their copies.

import { get, poll } from './api.js';
import { copies } from './copies.js';
import { tell } from './dialog.js';
import { h } from './dom.js';
import { count, digest, number, words } from './format.js';
import { badge, button, facts, load, notice, panel, table } from './parts.js';
import { whileBusy } from './steps.js';

const REFRESH_MS = 2000;
const TONES = { leader: 'good', follower: null, unreachable: 'bad' };

export function nodes(signal) {
  const page = h('div.stack', { id: 'nodes' });
  const hashAll = () => whileBusy('Hash', async () => tell('The whole state', roll(await get('/api/status', { fresh: true }, { patient: true }))).classList.add('wide'));
  poll(signal, REFRESH_MS, () => load(page, async () => {
    const status = await get('/api/status');
    const tools = [h('span.quiet', 'These hashes are of events. Hashing the whole state pauses matching.'), button('Hash the whole state', hashAll)];
    return [panel('Nodes', tools, roll(status)), panel('Venue', null, venue(status))];
  }, { keep: true }));
  return h('div.stack', copies(signal), page);
}

function roll(status) {
  return [
    h('div.pad', agreement(status.nodes)),
    table([
      ['Node', node => [node.node, node.node === status.node && h('span.quiet', ' (serves this page)')], 'short'],
      ['Role', node => badge(node.role in TONES ? TONES[node.role] : 'warn', words(node.role))],
      ['Position', node => number(node.position), 'figure'],
      ['Last snapshot at', node => node.snapshot_position > 0 ? number(node.snapshot_position) : node.hash && 'none', 'figure'],
      ['Hash', node => h('code', node.hash)],
      ['Rule set', node => h('code', { title: node.rule_set }, digest(node.rule_set))],
    ], status.nodes, 'No node has reported.'),
  ];
}

function venue(status) {
  return h('div.pad', facts(
    ['Venue', `${status.title} (${status.venue})`],
    ['Zone', status.zone],
    ['Requests', number(status.requests)],
    ['Rule set', h('code', status.rule_set)],
    ['Today’s rules', h('code', status.rules_digest)],
    ['Suspended', status.suspended.join(', ') || 'nothing']));
}

function agreement(all) {
  const heard = all.filter(node => node.hash);
  if (new Set(heard.map(node => node.hash)).size > 1) return notice('bad', 'The nodes’ state hashes differ.');
  if (heard.length < all.length) {
    return notice(heard.length * 2 > all.length ? 'warn' : 'bad', `${heard.length} of ${count(all.length, 'node')} reported.`);
  }
  return all.length === 1 ? notice(null, 'One node, so there is no failover.') : notice('good', `All ${all.length} nodes agreed at position ${number(all[0].position)}.`);
}
