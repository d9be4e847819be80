// The market page: the list of markets, and one market's ladder and tape beside the user's tools.

import { activity } from './activity.js';
import { get, hasRole, path, poll } from './api.js';
import { h } from './dom.js';
import { clock, number, words } from './format.js';
import { ladder } from './ladder.js';
import { marketControl } from './market-control.js';
import { ownOrders } from './own-orders.js';
import { badge, button, empty, form, input, load, panel, select, table } from './parts.js';
import { notices } from './rule-state.js';
import { ticket } from './ticket.js';

const BOOK_MS = 400;
const LIST_MS = 1500;
const MOST_MARKETS = 200;
const TAPE_LENGTH = 40;
const DEPTHS = [10, 25, 100, 500];

let instrument = '';

export function market(signal, query) {
  const list = h('div', { id: 'markets' });
  const book = h('div', { id: 'ladder' });
  const tape = h('div', { id: 'tape' });
  const search = input('instrument', { placeholder: 'Find, or open a symbol', 'aria-label': 'Instrument', oninput: showList });
  const depth = select('depth', DEPTHS.map(levels => [levels, `${levels} levels`]), { 'aria-label': 'Depth', onchange: () => showBook().then(centre) });
  const orders = hasRole('trader') && ownOrders(signal, events => log.add(events));
  const log = hasRole('trader', 'operator', 'compliance') && activity(signal, () => orders && orders.changed());
  const order = orders && ticket(signal, events => log.add(events));
  const control = hasRole('operator') && marketControl(() => instrument);

  function choose(symbol) {
    instrument = symbol;
    if (!signal.aborted) history.replaceState(null, '', path`#market?instrument=${symbol}`);
    if (order) order.setInstrument(symbol);
    showBook().then(centre);
    showList();
  }

  /** Scrolls a deep ladder to where its two sides meet. */
  function centre() {
    const pane = book.querySelector('.scroll');
    const touch = book.querySelector('tr.bid') ?? pane?.querySelector('tbody').lastChild;
    if (touch) pane.scrollTop = touch.offsetTop - pane.clientHeight / 2;
  }

  function showList() {
    return load(list, async () => {
      const books = await get('/api/books');
      if (!instrument && books.length) choose(books[0].instrument);
      const found = books.filter(one => one.instrument.includes(search.value.trim().toUpperCase()));
      const none = books.length ? 'No market matches. Enter opens that symbol.' : 'No market has a price yet. Enter a symbol above to open one.';
      return [
        table([
          ['Market', one => [button(one.instrument, () => choose(one.instrument), { class: 'link' }), ' ', one.phase !== 'open' && badge('warn', one.phase)]],
          ['Bid', one => one.bids[0]?.price, 'figure'],
          ['Offer', one => one.offers[0]?.price, 'figure'],
        ], found.slice(0, MOST_MARKETS), none, one => ({ 'data-key': one.instrument, class: one.instrument === instrument && 'chosen' })),
        found.length > MOST_MARKETS && empty(`${number(found.length - MOST_MARKETS)} more; type to narrow the list.`),
      ];
    }, { keep: true });
  }

  function showBook() {
    const symbol = instrument;
    return Promise.all([
      load(book, async () => symbol
        ? ladder(await get(path`/api/books/${symbol}`, { depth: depth.value }), orders ? orders.resting(symbol) : [], order && order.setPrice)
        : empty('Choose a market.'), { keep: true }),
      load(tape, async () => trades(symbol ? await get('/api/trades', { instrument: symbol, limit: TAPE_LENGTH }) : []), { keep: true }),
    ]);
  }

  instrument = query.get('instrument') ?? instrument;
  if (instrument) choose(instrument);
  poll(signal, LIST_MS, showList);
  poll(signal, BOOK_MS, showBook);

  const open = form('.pad', fields => {
    search.value = '';
    if (fields.instrument) choose(fields.instrument.toUpperCase());
  }, search);
  return h('div.market',
    h('div.stack', panel('Markets', null, open, list), control),
    panel('Ladder', depth, book),
    panel('Trades', null, tape),
    h('div.stack',
      order ? order.element : panel('Ticket', null, empty('Sending orders needs the role trader.')),
      notices(signal),
      log && log.element),
    orders && orders.element);
}

function trades(prints) {
  return table([
    ['Time', trade => hasRole('operator', 'compliance') ? h('a', { href: path`#trades?id=${trade.trade_id}`, tabindex: -1 }, clock(trade.time)) : clock(trade.time), 'quiet'],
    ['Price', trade => h('span', { class: trade.aggressor }, trade.price), 'figure'],
    ['Lots', trade => number(trade.quantity), 'figure'],
    ['Taker', trade => trade.status === 'stands' ? words(trade.aggressor) : badge('warn', trade.status), 'quiet'],
  ], prints.reverse(), 'No trades yet.', trade => ({ 'data-key': trade.trade_id, title: `Trade ${trade.trade_id}` }));
}
