// The orders page: live orders to find and cancel, and past ones from the record.

import { get, hasRole, session } from './api.js';
import { h, show } from './dom.js';
import { TONES, describe, showRule } from './event-line.js';
import { count, number, stamp, words } from './format.js';
import { listing } from './listing.js';
import { orderLink, recordFaults } from './order-life.js';
import { badge, button, field, input, notice, panel, table } from './parts.js';
import { takeStep } from './steps.js';

const PAGE = 50;

export function orders(signal, query) {
  return h('div.stack', live(signal, query), past(signal, query));
}

function whose(query) {
  return [['trader', 'Trader'], ['firm', 'Firm'], ['instrument', 'Instrument'], ['id', 'Id']]
    .map(([name, label]) => field(label, input(name, { value: query.get(name), size: 12 })));
}

function live(signal, query) {
  const operator = hasRole('operator');
  const total = h('span.quiet');
  const tools = h('span.row');
  const outcome = h('div', { 'aria-live': 'polite' });
  const boxes = (only = '') => [...list.rows.querySelectorAll(`tbody input${only}`)];
  let matching = 0;

  async function cancel(what, body) {
    const done = await takeStep({ title: `Cancel ${what}`, verb: 'Cancel orders', route: '/api/orders/cancel', body, foresee: true });
    if (!done) return;
    const left = done.matched - done.cancelled;
    show(outcome, notice(left ? 'warn' : 'good', `Cancelled ${count(done.cancelled, 'order')}.${left ? ` ${number(left)} could not be cancelled yet.` : ''}`));
    await list.refresh();
    showTools();
  }

  function cancelMatching() {
    const { id, ...filters } = list.filters();
    if (id) return cancel(`the orders called ${id}`, { ids: boxes().map(box => box.value) });
    const named = Object.entries(filters).map(([name, value]) => `${name} ${value}`).join(', ');
    return cancel(named ? `the orders of ${named}` : 'every order on the venue', { ...filters, all: !named });
  }

  function showTools() {
    const ids = boxes(':checked').map(box => box.value);
    show(tools, operator && [
      button(`Cancel ${ids.length || ''} chosen…`, () => cancel(count(ids.length, 'chosen order'), { ids }), { disabled: !ids.length }),
      button(matching ? `Cancel all ${number(matching)}…` : 'Cancel all…', cancelMatching, { disabled: !matching, class: 'danger' }),
    ]);
  }

  const tickAll = event => {
    boxes().forEach(box => { box.checked = event.target.checked; });
    showTools();
  };
  const columns = [
    operator && [() => h('input', { type: 'checkbox', 'aria-label': 'Choose this page', onchange: tickAll }),
      order => h('input', { type: 'checkbox', value: order.id, 'aria-label': `Choose ${order.id}`, onchange: showTools }), 'tick'],
    ['Id', order => orderLink(order.id)],
    ['Entered', order => stamp(order.time), 'short'],
    ['Trader', order => order.trader],
    ['Account', order => order.account],
    ['Instrument', order => order.instrument, 'short'],
    ['Side', order => h('span', { class: order.side }, order.side)],
    ['Open', order => number(order.quantity), 'figure'],
    ['Filled', order => number(order.filled), 'figure'],
    ['Price', order => order.price, 'figure'],
    ['Type', order => [`${order.type}, ${order.tif}`, order.event === 'waiting' && [' ', badge('warn', `waits for ${order.stop_price}`)]], 'short'],
    operator && ['', order => button('Cancel…', () => cancel(order.id, { ids: [order.id] }), { 'aria-label': `Cancel ${order.id}` }), 'figure'],
  ].filter(Boolean);

  const list = listing(signal, whose(query),
    (filters, before) => get('/api/orders/search', { ...filters, before, limit: PAGE }),
    (page, filters) => {
      matching = page.total;
      show(total, count(page.total, 'order'));
      setTimeout(showTools);
      const none = Object.keys(filters).length ? 'No live order matches.' : 'No order rests or waits on the venue.';
      return table(columns, page.orders, none, order => ({ 'data-key': order.request }));
    });
  return Object.assign(panel('Live orders', [total, tools], outcome, list.parts), { id: 'live-orders' });
}

function past(signal, query) {
  const date = field('Trade date', input('date', { type: 'date', value: query.get('date') ?? session.status.trade_date }));
  const list = listing(signal, [date, whose(query)],
    ({ id, firm, ...filters }, after) => get('/api/record/events', {
      ...filters, order: id, company: firm, after, event: 'accepted,amended,cancelled,rejected', newest: 'true', limit: PAGE,
    }),
    (page, filters) => [recordFaults(page), table([
      ['Id', event => orderLink(event.id)],
      ['Time', event => stamp(event.time), 'short'],
      ['Trader', event => event.trader],
      ['Event', event => badge(TONES[event.event], words(event.event))],
      ['What happened', describe],
      ['Clause', event => event.rule && button(event.cite, () => showRule(event), { class: 'link' })],
    ], page.events, `No order matches${filters.date ? ` on ${filters.date}. Clear the date to search every one` : ''}.`, event => ({ 'data-key': event.seq }))]);
  return Object.assign(panel('Order history', h('span.quiet', 'from the record, past dates included'), list.parts), { id: 'past-orders' });
}
