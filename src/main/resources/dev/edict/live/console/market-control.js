// An operator's steps on one market: halt, open, anchor and settle. Each first says what it will do.

import { get, path, send } from './api.js';
import { ask } from './dialog.js';
import { h, show } from './dom.js';
import { eventLine } from './event-line.js';
import { sentence } from './format.js';
import { button, failure, field, form, input, notice, panel, select } from './parts.js';

const PHASES = [
  ['halted', 'Halt', 'It takes cancels only, until it is opened. Held orders and crosses that come due meanwhile are cancelled.'],
  ['open', 'Open', 'It takes orders again. Whatever crosses trades at once, at one price.'],
  ['pre-open', 'Pre-open', 'It takes limit orders, and nothing trades until it is opened.'],
  ['closed', 'Close', 'It takes cancels only. Held orders and crosses that come due meanwhile are cancelled.'],
];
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

/** What a step would cancel, as the venue worked it out on a copy of its books. */
export function consequences(cancels) {
  return cancels.length
    ? cancels.map(one => notice('warn', sentence(`this ${one.text}`)))
    : notice(null, 'As the books stand, this cancels no orders.');
}
