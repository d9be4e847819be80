// Draws each pack's changes on one axis of time, with today and the chosen date marked.

import { h } from './dom.js';
import { badge, button } from './parts.js';

const MOST_YEARS = 20;
const MARGIN = 0.03;

export function timeline(packs, suspended, today, chosen, pick) {
  const times = [today, chosen, ...packs.flatMap(pack => pack.dates)].map(Date.parse);
  const firstYear = new Date(Math.min(...times)).getUTCFullYear();
  const lastYear = new Date(Math.max(...times)).getUTCFullYear() + 1;
  const yearStart = year => new Date(0).setUTCFullYear(year);
  const share = time => (time - yearStart(firstYear)) / (yearStart(lastYear) - yearStart(firstYear));
  const at = time => `left: ${100 * (MARGIN + (1 - 2 * MARGIN) * share(time))}%`;
  const on = date => at(Date.parse(date));
  const every = Math.ceil((lastYear - firstYear) / MOST_YEARS);
  const years = Array.from({ length: lastYear - firstYear }, (_, i) => firstYear + i).filter((_, i) => i % every === 0);
  const marks = () => [chosen !== today && h('i.chosen-date', { style: on(chosen) }), h('i.today', { style: on(today) })];

  const row = pack => h('div.pack', { 'data-key': pack.id },
    h('div.name', { title: [pack.source, pack.notes].filter(Boolean).join('\n\n') }, pack.title, ' ', h('code.quiet', pack.id)),
    h('div.track',
      h('i.span', { style: pack.dates.length ? on(pack.dates[0]) : 'left: 0' }),
      marks(),
      pack.dates.map(date => h('i.change', { class: date > today && 'coming', style: on(date), title: date, onclick: () => pick(date) }))),
    h('div.row.quiet', pack.dates.length ? pack.dates.map(date => button(date, () => pick(date), { class: 'link' })) : 'every date'));

  return h('div.timeline',
    h('div.pack.axis', h('div'), h('div.track',
      years.map(year => h('span', { style: at(yearStart(year)) }, year)),
      h('b', { style: on(today) }, 'today')), h('div')),
    [...packs].sort((a, b) => (a.dates[0] ?? '').localeCompare(b.dates[0] ?? '')).map(row),
    suspended.map(id => h('div.pack', h('div.name', h('code', id), ' ', badge('bad', 'suspended')), h('div.track', marks()), h('div'))));
}
