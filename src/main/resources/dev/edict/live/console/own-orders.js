// The trader's resting orders and waiting stops, to amend or cancel.

import { get, poll } from './api.js';
import { ask, tell } from './dialog.js';
import { h, show } from './dom.js';
import { eventLine } from './event-line.js';
import { count, number } from './format.js';
import { button, empty, failure, field, input, load, panel, table } from './parts.js';
import { trade } from './trading.js';

const LISTED = 50;
const REFRESH_MS = 700;

export function ownOrders(signal, heard) {
  const list = h('div', { id: 'orders' });
  const total = h('span.quiet');
  const search = input('find', { type: 'search', placeholder: 'Id, instrument or price', 'aria-label': 'Find an order', oninput: () => show(list, rows()) });
  let orders = [];
  let stale = true;

  function rows() {
    const wanted = search.value.trim().toLowerCase();
    const found = orders.filter(order => `${order.id} ${order.instrument} ${order.price}`.toLowerCase().includes(wanted));
    show(total, count(orders.length, 'order'));
    return [
      table([
        ['Id', order => h('code', order.id)],
        ['Instrument', order => order.instrument],
        ['Side', order => h('span', { class: order.side }, order.side)],
        ['Type', order => `${order.type}, ${order.tif}`],
        ['Price', order => order.price, 'figure'],
        ['Stop', order => order.stop_price, 'figure'],
        ['Open', order => number(order.quantity), 'figure'],
        ['Shown', order => number(order.shown), 'figure'],
        ['Filled', order => number(order.filled), 'figure'],
        ['State', order => order.event],
        ['', order => [button('Amend', () => amend(order)), ' ', button('Cancel', () => cancel(order))], 'figure'],
      ], found.slice(0, LISTED), orders.length ? 'No order matches.' : 'You have no resting orders or waiting stops.', order => ({ 'data-key': order.id })),
      found.length > LISTED && empty(`The newest ${LISTED} of ${number(found.length)} are listed; type to find another.`),
    ];
  }

  async function request(row) {
    const refusal = (await trade(row, heard)).find(event => event.event === 'rejected' && event.reason !== 'needs-confirmation');
    if (refusal) tell('Refused', eventLine(refusal));
  }

  function cancel(order) {
    request({ action: 'cancel', id: order.id }).catch(error => tell('Cancel', failure(error)));
  }

  // An empty field is no change, so a fill that comes meanwhile is not undone by accident.
  function amend(order) {
    ask(`Amend ${order.id}`, [
      h('p', `${order.side} ${number(order.quantity)} ${order.instrument} at ${order.price}. Leave a field empty to keep it.`),
      h('div.fields',
        field('Open quantity', input('quantity', { placeholder: order.quantity })),
        field('Price', input('price', { placeholder: order.price })),
        order.event === 'waiting' && field('Stop price', input('stop_price', { placeholder: order.stop_price }))),
    ], 'Amend', fields => request({ action: 'amend', id: order.id, ...fields }));
  }

  // The list can be long, so it is read only after an event of the user's own.
  poll(signal, REFRESH_MS, () => stale && load(list, async () => {
    stale = false;
    try {
      orders = (await get('/api/orders')).sort((a, b) => b.request - a.request);
    } catch (error) {
      stale = true;
      throw error;
    }
    return rows();
  }, { keep: true }));

  return {
    element: Object.assign(panel('Your orders', [total, search], list), { id: 'own-orders' }),
    changed: () => { stale = true; },
    resting: instrument => orders.filter(order => order.instrument === instrument && order.event === 'resting'),
  };
}
