// One event in words. If a rule decided it, the line opens that rule.

import { get, session } from './api.js';
import { tell } from './dialog.js';
import { h } from './dom.js';
import { clock, number, sentence, words } from './format.js';
import { badge, facts, load, table } from './parts.js';

export const TONES = { rejected: 'bad', cancelled: 'warn', delayed: 'warn', finding: 'warn', trade: 'good' };

export function eventLine(event) {
  const content = [
    h('span.quiet', clock(event.time)), ' ', badge(TONES[event.event], words(event.event)), ' ',
    event.id && [h('code.quiet', withoutFirm(event.id)), ' '],
    event.instrument && !describe(event).includes(event.instrument) && `${event.instrument}: `, describe(event),
    event.rule && [' ', h('span.cite', event.cite)],
  ];
  const attributes = { 'data-key': event.seq, class: event.event };
  return event.rule
    ? h('button.line', { ...attributes, type: 'button', onclick: () => showRule(event) }, content)
    : h('div.line', attributes, content);
}

export function showRule(event) {
  const rule = h('div.stack');
  tell(event.cite, h('p', sentence(describe(event))), facts(['Reason', event.reason && h('code', event.reason)], ['Rule', event.rule]), rule);
  if (!event.instrument) return;
  load(rule, async () => {
    const behind = await get('/api/rules/behind', { rule: event.rule, instrument: event.instrument, time: event.time });
    return [
      behind.values.length > 0 && table([
        [`Value on ${behind.date}`, value => h('code', `${value.name} = ${value.value}`)],
        ['Pack', value => value.pack],
        ['Since', value => value.since, 'short'],
        ['Clause', value => value.cite],
      ], behind.values),
      h('pre', behind.rule.text),
      h('p.quiet', behind.rule.place),
    ];
  });
}

/** An operator is told ids as `FIRM:id`. Of its own firm's, the id alone is enough. */
function withoutFirm(id) {
  const prefix = `${session.user.firm}:`;
  return id.startsWith(prefix) ? id.slice(prefix.length) : id;
}

export function describe(event) {
  if (event.message) return event.message;
  if (event.event === 'delayed') return `held until ${clock(event.until, 3)}`;
  return [
    event.side, number(event.quantity), event.instrument,
    event.price && `at ${event.price}`, event.stop_price && `stop ${event.stop_price}`, event.reason && `(${event.reason})`,
  ].filter(Boolean).join(' ');
}
