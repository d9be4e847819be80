// One order's life from the record: each event, who caused it, and the clauses then in force.

import { get } from './api.js';
import { tell } from './dialog.js';
import { h } from './dom.js';
import { TONES, describe, showRule } from './event-line.js';
import { clock, day, digest, words } from './format.js';
import { badge, button, load, notice, table } from './parts.js';

export function orderLink(id, date) {
  return id && button(id, () => showLife(id, date), { class: 'link id', title: 'Show its life' });
}

/** An id can be used again once its order is done, so without a date every such order is shown. */
export function showLife(id, date) {
  const body = h('div.stack', { id: 'life' });
  tell(`Order ${id}`, body).classList.add('wide');
  load(body, async () => {
    const answer = await get('/api/record/explain', { order: id, date });
    return [
      recordFaults(answer),
      table([
        ['Time', ({ event }) => [clock(event.time, 3), h('small.quiet', day(event.time))], 'short'],
        ['Event', ({ event }) => badge(TONES[event.event], words(event.event)), 'short'],
        ['What happened', ({ event, request }) => [describe(event), detail(event, request)]],
        ['By', step => step.actor, 'short'],
        ['Clause', ({ event }) => event.rule && button(event.cite, () => showRule(event), { class: 'link' })],
      ], answer.life, 'The record holds nothing of it that can be read.'),
      answer.cut_short && notice('warn', 'Only its first events are shown. Narrow it to one date.'),
      answer.in_force.filter(one => one.values).map(one => h('details',
        h('summary', `In force for ${one.instrument} on ${one.date}, under rule set ${digest(one.rule_set)}`),
        table([['Value', value => h('code', `${value.name} = ${value.value}`)], ['Clause', value => value.cite], ['Pack', value => value.pack]], one.values, 'No value.'))),
    ];
  });
}

/** Says what an answer from the record had to leave out. */
export function recordFaults(answer) {
  return [
    answer.behind && notice('warn', 'The record is behind, so the latest events are missing.'),
    answer.unreadable.map(one => notice('bad', `The record of ${one.date} cannot be read. ${one.message ?? ''}`)),
  ];
}

function detail(event, request) {
  const text = event.event === 'trade' ? `trade ${event.trade_id}: ${event.buy_id || 'another'} buys from ${event.sell_id || 'another'}` : request?.reason;
  return text && h('small.quiet', text);
}
