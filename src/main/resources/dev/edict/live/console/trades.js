// The trades page: any date's trades, and the case of one that may be an error.

import { get, hasRole, session } from './api.js';
import { ask } from './dialog.js';
import { h, show } from './dom.js';
import { showRule } from './event-line.js';
import { clock, number, sentence, stamp } from './format.js';
import { listing } from './listing.js';
import { orderLink, recordFaults } from './order-life.js';
import { badge, button, empty, facts, field, input, load, notice, panel, table } from './parts.js';
import { operate, reasonField } from './steps.js';

const PAGE = 50;
const TONES = { alleged: 'warn', adjusted: 'warn', cancelled: 'bad' };
/** How much of the scale is left clear beyond the range, or beyond a price outside it. */
const MARGIN = 1.35;

export function trades(signal, query) {
  const opened = h('div', { id: 'trade' });
  let chosen = null;

  function open(trade) {
    chosen = trade;
    return Promise.all([list.refresh(), load(opened, async () =>
      tradeCase((await get('/api/trades/search', { date: trade.date, id: trade.trade_id })).trades[0], () => open(trade)))]);
  }

  const side = name => trade => [trade[`${name}_trader`], h('small', orderLink(trade[`${name}_id`]))];
  const list = listing(signal, [
    field('Trade date', input('date', { type: 'date', value: query.get('date') ?? session.status.trade_date })),
    [['instrument', 'Instrument'], ['trader', 'Trader'], ['firm', 'Firm'], ['id', 'Trade id']].map(([name, label]) => field(label, input(name, { value: query.get(name), size: 8 }))),
  ],
  (filters, after) => get('/api/trades/search', { ...filters, after, limit: PAGE }),
  (page, filters) => [recordFaults(page), table([
    ['Trade', trade => button(trade.trade_id, () => open(trade).then(() => opened.querySelector('h3')?.focus()), { class: 'link', 'aria-label': `Trade ${trade.trade_id}` }), 'figure'],
    ['Date', trade => trade.date, 'short'],
    ['Time', trade => clock(trade.time), 'short'],
    ['Instrument', trade => trade.instrument, 'short'],
    ['Lots', trade => number(trade.quantity), 'figure'],
    ['Price', trade => h('span', { class: trade.aggressor }, trade.price), 'figure'],
    ['Buyer', side('buy')],
    ['Seller', side('sell')],
    ['Status', trade => trade.status === 'stands' ? h('span.quiet', 'stands') : badge(TONES[trade.status], trade.status)],
  ], page.trades, `No trade matches${filters.date ? ` on ${filters.date}` : ''}.`,
  trade => ({ 'data-key': trade.trade_id, class: trade.trade_id === chosen?.trade_id && 'chosen' }))]);

  show(opened, empty('Choose a trade’s id to see it against its No Cancellation Range.'));
  return h('div.aside', Object.assign(panel('Trades', null, list.parts), { id: 'trades' }), panel('Trade', null, opened));
}

function tradeCase(trade, changed) {
  const act = (verb, action, says, fields) => button(`${verb}…`, async () => {
    const question = [h('p', says), fields?.(), reasonField(action !== 'allege-error', !fields)];
    if (await ask(`${verb} trade ${trade.trade_id}`, question, verb, given => operate({ action, trade_id: trade.trade_id, ...given }))) {
      await changed();
      document.querySelector('#trade h3')?.focus();
    }
  }, { class: action === 'cancel-trade' ? 'danger' : 'primary' });
  const terms = `${number(trade.quantity)} ${trade.instrument} at ${trade.price}`;
  const override = trade.steps.findLast(step => step.event === 'verdict')?.reason === 'stands' ? ' By the rules it stands, so this overrides them.' : '';
  const price = () => field('New price', input('price', { required: true, autofocus: true, inputmode: 'decimal' }));
  return h('div.pad.stack',
    h('div.row', h('h3.headline', { tabindex: -1 }, `Trade ${trade.trade_id}: ${terms}`), badge(TONES[trade.status] ?? 'good', trade.status)),
    facts(['Time', stamp(trade.time)], ['Trade date', trade.date],
      ['Buyer', [trade.buy_trader, ' ', orderLink(trade.buy_id)]], ['Seller', [trade.sell_trader, ' ', orderLink(trade.sell_id)]],
      ['Traded at', trade.traded_price !== trade.price && trade.traded_price]),
    range(trade),
    trade.steps.map(step => notice(step.event === 'verdict' ? null : 'warn', h('span.quiet', `${stamp(step.time)} `), sentence(step.message),
      step.rule && [' ', button(step.cite, () => showRule(step), { class: 'link' })])),
    hasRole('operator') && trade.status !== 'cancelled' && h('div.row', trade.status === 'stands'
      ? act('Allege an error', 'allege-error', `${terms} is measured against its range. The trade itself does not change.`)
      : [act('Adjust', 'adjust-trade', `${terms} gets another price.${override}`, price),
        act('Bust', 'cancel-trade', `${terms} is cancelled for both sides. That cannot be undone.${override}`)]));
}

/** The price on a scale, with the anchor at its middle and the No Cancellation Range shaded. */
function range({ anchor, range_low: low, range_high: high, traded_price: price }) {
  if (!low) return anchor !== undefined && notice(null, anchor ? 'No range protected this trade.' : 'It had no anchor to be measured from.');
  const reach = MARGIN * Math.max(Math.abs(price - anchor), high - anchor) || 1;
  const at = value => 50 + 50 * (value - anchor) / reach;
  const inside = Number(price) >= Number(low) && Number(price) <= Number(high);
  return h('figure.range',
    h('figcaption', h('b', 'No Cancellation Range'), `${low} to ${high}`, badge(inside ? 'good' : 'bad', inside ? 'inside' : 'outside')),
    h('div.scale', { 'aria-hidden': 'true' },
      h('span.span', { style: `left: ${at(low)}%; right: ${100 - at(high)}%` }),
      h('span.mark.anchor', { style: 'left: 50%' }, `anchor ${anchor}`),
      h('span.mark.price', { class: inside ? 'good' : 'bad', style: `left: ${at(price)}%` }, price)));
}
