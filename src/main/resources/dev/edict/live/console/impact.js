// An impact report: its totals, its first difference, its price charts and its changed orders.

import { drawing, h } from './dom.js';
import { clock, number } from './format.js';
import { facts, table } from './parts.js';

export function overview(headline, impact) {
  const { total, first_difference: first } = impact;
  const figure = name => h('li', name, h('b', number(total.first[name]),
    total.first[name] !== total.second[name] && h('span.after', ` → ${number(total.second[name])}`)));
  return [
    h('p.headline', headline),
    h('ul.totals', Object.keys(total.first).map(figure)),
    first && facts(
      ['First difference', `Request ${number(first.request)}, ${clock(first.time, 3)}, ${first.instrument}`],
      [h('span.key.first', 'First'), first.first],
      [h('span.key.second', 'Second'), first.second],
      ['Why', [first.cite, ...first.changes].filter(Boolean).join('; ')]),
  ];
}

/** Those whose prices differ are drawn, and the rest wait behind a disclosure. */
export function charts(all, impact) {
  const figure = chart => h('figure',
    h('figcaption', h('b', chart.instrument), h('span.key.first', impact.first), h('span.key.second', impact.second)),
    drawing(chart.svg));
  const shown = all.filter((chart, i) => chart.differs || i === 0);
  const rest = all.filter(chart => !shown.includes(chart));
  return [
    shown.map(figure),
    rest.length > 0 && h('details', h('summary', `The same prices in ${rest.map(chart => chart.instrument).join(', ')}`), h('div.stack', rest.map(figure))),
  ];
}

export function changedOrders(impact) {
  return impact.changed.length > 0 && h('details',
    h('summary', `Orders that ended differently: ${number(impact.changed.length)} of ${number(impact.changed_orders)} listed`),
    table([
      ['Time', order => clock(order.time), 'short'],
      ['Id', order => h('code.short', order.id)],
      ['Order', order => order.order],
      [impact.first, order => order.first],
      [impact.second, order => order.second],
      ['Clause', order => order.cite],
    ], impact.changed));
}
