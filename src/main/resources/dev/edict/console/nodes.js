// The nodes page: each node's role, position and state hash, and whether they agree.

import { get, poll, session } from './api.js';
import { h, show } from './dom.js';
import { count, digest, number, words } from './format.js';
import { badge, button, facts, failure, notice, panel, table } from './parts.js';

const REFRESH_MS = 500;
const TONES = { leader: 'good', follower: null, unreachable: 'bad' };

export function nodes(signal) {
  const list = h('div', { id: 'nodes' });
  const venue = h('div.pad');
  const fault = h('div');

  // The header already asks for the status, so this page only draws it.
  function draw() {
    const status = session.status;
    show(list, h('div.pad', agreement(status.nodes)), table([
      ['Node', node => [node.node, node.node === status.node && h('span.quiet', ' (serves this page)')], 'short'],
      ['Role', node => badge(node.role in TONES ? TONES[node.role] : 'warn', words(node.role))],
      ['Position', node => number(node.position), 'figure'],
      ['Last snapshot at', node => node.snapshot_position > 0 ? number(node.snapshot_position) : node.hash && 'none', 'figure'],
      ['State hash', node => h('code', node.hash)],
      ['Rule set', node => h('code', { title: node.rule_set }, digest(node.rule_set))],
    ], status.nodes, 'No node has reported.'));
    show(venue, facts(
      ['Venue', `${status.title} (${status.venue})`],
      ['Zone', status.zone],
      ['Requests', number(status.requests)],
      ['Rule set', h('code', status.rule_set)],
      ['Today’s rules', h('code', status.rules_digest)],
      ['Suspended', status.suspended.join(', ') || 'nothing']));
  }

  async function hashNow() {
    try {
      session.status = await get('/api/status', { fresh: true });
      show(fault);
    } catch (error) {
      show(fault, failure(error));
    }
  }

  poll(signal, REFRESH_MS, draw);
  return h('div.stack', fault, panel('Nodes', button('Hash now', hashNow), list), panel('Venue', null, venue));
}

function agreement(all) {
  const heard = all.filter(node => node.hash);
  if (new Set(heard.map(node => node.hash)).size > 1) return notice('bad', 'The nodes’ state hashes differ.');
  if (heard.length < all.length) {
    return notice(heard.length * 2 > all.length ? 'warn' : 'bad', `${heard.length} of ${count(all.length, 'node')} reported.`);
  }
  return all.length === 1 ? notice(null, 'One node, so there is no failover.') : notice('good', `All ${all.length} nodes hold the same state.`);
}
