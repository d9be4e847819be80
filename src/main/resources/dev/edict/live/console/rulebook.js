// The rulebook page: the packs in time, the switches, one instrument's values, and two dates compared.

import { get, poll, session } from './api.js';
import { differences } from './differences.js';
import { h, show } from './dom.js';
import { badge, button, empty, field, form, input, load, options, panel, table } from './parts.js';
import { switches } from './switches.js';
import { timeline } from './timeline.js';

const WATCH_MS = 1000;
const DAY_MS = 86_400_000;

export function rulebook(signal) {
  const today = () => session.status.trade_date;
  const [packs, grid, values, diff] = ['timeline', 'switches', 'values', 'diff'].map(id => h('div', { id }));
  const dateInput = (name, onchange) => input(name, { type: 'date', value: today(), required: true, onchange });
  const date = dateInput('date', showDate);
  const from = dateInput('from', showDiff);
  const to = dateInput('to', showDiff);
  const products = h('datalist', { id: 'products' });
  const instrument = input('instrument', { list: 'products', placeholder: 'Product or symbol', onchange: showValues });
  let known = '';

  function pickDate(day) {
    date.value = day;
    compareAcross(day);
    showDate();
  }

  function compareAcross(day) {
    from.value = new Date(Date.parse(day) - DAY_MS).toISOString().slice(0, 10);
    to.value = day;
    showDiff();
  }

  function pickProduct(code) {
    instrument.value = code;
    showValues();
    values.scrollIntoView({ block: 'nearest' });
  }

  function showDate() {
    if (!date.value) return;
    load(packs, async () => {
      const history = await get('/api/rules/timeline');
      // At first the comparison is across the next change, or else the latest.
      const dates = [...new Set(history.packs.flatMap(pack => pack.dates))].sort().slice(1);
      if (!diff.hasChildNodes()) {
        if (dates.length) compareAcross(dates.find(one => one > today()) ?? dates.at(-1));
        else showDiff();
      }
      return timeline(history.packs, session.status.suspended, today(), date.value, pickDate);
    });
    load(grid, async () => {
      const answer = await get('/api/rules/switches', { date: date.value });
      show(products, options(answer.products.map(product => [product.code, product.name])));
      instrument.value ||= answer.products[0]?.code ?? '';
      return switches(answer, pickProduct);
    }).then(showValues);
  }

  function showValues() {
    const symbol = instrument.value.trim().toUpperCase();
    load(values, async () => symbol
      ? inForce(await get('/api/rules', { date: date.value, instrument: symbol }))
      : empty('Give a product or a symbol.'));
  }

  function showDiff() {
    if (!from.value || !to.value) return;
    load(diff, async () => differences(await get('/api/rules/diff', { from: from.value, to: to.value }), 'Nothing differs between these dates.'));
  }

  // An approval, the turn of the date or the end of an outage redraws the page.
  addEventListener('reconnected', () => { known = 'an outage'; }, { signal });
  poll(signal, WATCH_MS, () => {
    const now = `${session.status.rule_set} ${today()}`;
    if (now === known) return;
    if (known) showDiff();
    known = now;
    showDate();
  });

  return h('div.stack',
    panel('Packs', h('div.row', field('Trade date', date), button('Today', () => { date.value = today(); showDate(); })), packs),
    panel('Switches', h('span.quiet', 'for futures on that date, with the next change'), grid),
    h('div.halves',
      panel('In force', form('.row', showValues, field('Instrument', instrument), products), values),
      panel('Difference', h('div.row', field('From', from), field('To', to)), diff)));
}

// Values that a change has set come before the defaults.
function inForce(answer) {
  return [
    h('div.summary', h('b', answer.instrument), `on ${answer.date}`),
    table([
      ['Parameter', value => h('code', { title: value.description }, value.name), 'short'],
      ['Value', value => h('b', value.value, value.unit && value.value !== 'none' && h('span.quiet', ` ${value.unit}`))],
      ['Clause', value => [value.cite, value.assumption && h('details', h('summary', badge('warn', 'assumption')), value.assumption)]],
      ['Pack', value => value.pack, 'short'],
      ['Since', value => value.since, 'short'],
    ], [...answer.values].sort((a, b) => !a.since - !b.since), 'No pack declares a parameter.'),
    table([
      ['Rule', rule => h('details', h('summary', rule.name), h('pre', rule.text))],
      ['Clause', rule => rule.cite],
      ['Pack', rule => rule.pack, 'short'],
      ['Since', rule => rule.since ?? 'always', 'short'],
    ], answer.rules, 'No rule is in force.', rule => ({ 'data-key': rule.name })),
  ];
}
