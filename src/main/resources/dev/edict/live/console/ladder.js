// Draws one book by price, with its bands, its implied quantity and its indicative price.

import { h } from './dom.js';
import { clock, number, words } from './format.js';
import { badge, button, empty } from './parts.js';

/** `own` is the user's resting orders there. `pick`, if given, takes a price that is clicked. */
export function ladder(book, own, pick) {
  const levels = levelsOf(book, own);
  const largest = Math.max(1, ...levels.flatMap(level => [level.buy?.quantity ?? 0, level.sell?.quantity ?? 0]));
  const rows = [
    ...levels.map(level => ({ at: Number(level.price), rank: 0, row: levelRow(book, level, largest, pick) })),
    // A band's edge is inside it, so its line goes just beyond a level at the same price.
    ...book.bands.flatMap(band => [
      { at: Number(band.high), rank: 1, row: bandRow(band, 'high') },
      { at: Number(band.low), rank: -1, row: bandRow(band, 'low') },
    ]),
  ].sort((a, b) => b.at - a.at || b.rank - a.rank);
  return [
    summary(book),
    rows.length > 0 && h('div.scroll', h('table.ladder',
      h('thead', h('tr', ['Orders', 'Bid', 'Price', 'Offer', 'Orders'].map(heading => h('th', { scope: 'col' }, heading)))),
      h('tbody', rows.map(one => one.row)))),
    !levels.some(level => level.buy || level.sell) && empty('Nothing rests in this book.'),
  ];
}

function summary(book) {
  const figure = (name, value) => value && h('span', h('span.quiet', `${name} `), value);
  return h('div.summary',
    h('b', book.instrument),
    badge(book.phase === 'open' ? 'good' : 'warn', book.phase),
    book.pauses.map(pause => badge('warn', `${pause.cite}${pause.until ? `, until ${clock(pause.until)}` : ''}`)),
    figure('Anchor', book.anchor ?? 'none'),
    figure('Settled', book.settlement),
    book.phase === 'pre-open' && figure('Indicative', book.indicative ?? 'no trade'));
}

function levelsOf(book, own) {
  const levels = new Map();
  const at = price => levels.get(price) ?? levels.set(price, { price, implied: {}, own: { buy: 0, sell: 0 } }).get(price);
  for (const [side, shown, implied] of [['buy', book.bids, book.implied_bid], ['sell', book.offers, book.implied_offer]]) {
    shown.forEach(level => { at(level.price)[side] = level; });
    if (implied) at(implied.price).implied[side] = implied.quantity;
  }
  [book.anchor, book.indicative].filter(Boolean).forEach(at);
  own.filter(order => levels.has(order.price)).forEach(order => { at(order.price).own[order.side] += order.shown; });
  return [...levels.values()];
}

function levelRow(book, level, largest, pick) {
  const { price } = level;
  const mark = price === book.indicative ? 'indicative' : price === book.anchor && 'anchor';
  const quantity = side => h('td.depth', { class: side, style: `--share: ${100 * (level[side]?.quantity ?? 0) / largest}%` }, h('div',
    level.own[side] > 0 && h('small', `${number(level.own[side])} yours`),
    level.implied[side] && h('small.implied', `+${number(level.implied[side])} implied`),
    h('span', number(level[side]?.quantity))));
  return h('tr', { 'data-key': price, class: [mark, level.buy && 'bid'] },
    h('td.quiet', level.buy ? number(level.buy.orders) : !level.sell && mark),
    quantity('buy'),
    // The ticket's own fields serve the keyboard, so the ladder adds no tab stops.
    h('td.price', { title: mark }, pick ? button(price, () => pick(price), { class: 'link', tabindex: -1 }) : price),
    quantity('sell'),
    h('td.quiet', number(level.sell?.orders)));
}

function bandRow(band, edge) {
  return h('tr.band', { 'data-key': `${band.name} ${edge}`, class: edge, title: band.rule },
    h('td', { colspan: 2 }, words(band.name)),
    h('td.price', band[edge]),
    h('td', { colspan: 2, title: band.cite }, band.cite));
}
