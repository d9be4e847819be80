// An operator's steps on markets: halt, open, anchor and settle. Each first says what it will do.

import { get, path, send } from './api.js';
import { ask } from './dialog.js';
import { h, show } from './dom.js';
import { eventLine } from './event-line.js';
import { sentence } from './format.js';
import { button, failure, field, form, input, notice, options, panel, select } from './parts.js';
import { consequences, operate, reasonField, whileBusy } from './steps.js';

const PHASES = [
  ['halted', 'Halt', 'It takes cancels only, until it is opened. Held orders and crosses that come due meanwhile are cancelled.'],
  ['open', 'Open', 'It takes orders again. Whatever crosses trades at once, at one price.'],
  ['pre-open', 'Pre-open', 'It takes limit orders, and nothing trades until it is opened.'],
  ['closed', 'Close', 'It takes cancels only. Held orders and crosses that come due meanwhile are cancelled.'],
];
const VENUE = '*';
const PRICES = {
  anchor: ['Anchor', 'Price bands are measured from this price until the next trade.'],
  settle: ['Settle', 'This price becomes the anchor, and any daily limit is measured from it.'],
};

/** `chosen` gives the instrument that the page shows. */
export function marketControl(chosen) {
  const answer = h('div.lines', { 'aria-live': 'polite' });

  async function step(verb, meaning, cells) {
    const row = { ...cells, instrument: chosen() };
    if (!row.instrument) return show(answer, notice('warn', 'Choose a market first.'));
    show(answer);
    try {
      const [book, cancels] = await Promise.all([get(path`/api/books/${row.instrument}`), send('POST', '/api/preview', row)]);
      const events = await ask(`${verb} ${row.instrument}${row.price ? ` at ${row.price}` : ''}`, [
        h('p', `${row.instrument} is now ${book.phase}. ${meaning}`),
        row.phase === 'open' && book.indicative && notice('warn', `It would open at ${book.indicative}.`),
        consequences(cancels),
        field('Reason, for the audit trail', input('reason')),
      ], verb, fields => send('POST', '/api/requests', { ...row, ...fields }));
      const refusal = events?.find(event => event.event === 'rejected');
      if (refusal) show(answer, eventLine(refusal));
    } catch (error) {
      show(answer, failure(error));
    }
  }

  return panel('Control', null, h('div.pad.stack', { id: 'control' },
    h('div.row', PHASES.map(([phase, verb, meaning]) => button(verb, () => step(verb, meaning, { action: 'phase', phase })))),
    form('.row.tight', row => step(...PRICES[row.action], row),
      select('action', Object.entries(PRICES).map(([action, [verb]]) => [action, verb]), { 'aria-label': 'Price to set' }),
      input('price', { required: true, placeholder: 'Price', 'aria-label': 'Price' }),
      h('button', 'Set')),
    answer));
}

/** The same phases for a whole product, or the whole venue. `changed` hears that one was set. */
export function wideControl(changed) {
  const scope = select('scope', [[VENUE, 'The whole venue']], { 'aria-label': 'Product' });
  const answer = h('div', { 'aria-live': 'polite' });
  get('/api/rules/switches').then(({ products }) =>
    show(scope, options([[VENUE, 'The whole venue'], ...products.map(one => [one.code, `${one.code}: ${one.name}`])])), error => show(answer, failure(error)));

  async function step(phase, verb, meaning) {
    const row = { action: 'phase', phase, instrument: scope.value };
    const subject = scope.value === VENUE ? 'the whole venue' : `every market in ${scope.value}`;
    const cancels = await whileBusy(verb, () => send('POST', '/api/preview', row));
    const question = cancels && [h('p', `This covers markets that are not yet in use. ${meaning.replace('It ', 'Each ')}`), consequences(cancels), reasonField(true)];
    if (question && await ask(`${verb} ${subject}`, question, verb, fields => operate({ ...row, ...fields }))) {
      show(answer, notice('good', sentence(`${subject} is now ${phase}`)));
      changed();
    }
  }

  return panel('Halt or open', null, h('div.pad.stack', { id: 'wide-control' }, scope,
    h('div.row', PHASES.map(([phase, verb, meaning]) => button(`${verb}…`, () => step(phase, verb, meaning), { class: phase === 'halted' && 'danger' }))), answer));
}
