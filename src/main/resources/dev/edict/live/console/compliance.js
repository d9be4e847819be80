// The compliance page: findings and the audit trail, each filtered and exported as it is shown.

import { get, poll } from './api.js';
import { download } from './csv.js';
import { h, show } from './dom.js';
import { showRule } from './event-line.js';
import { count, day, number, stamp } from './format.js';
import { badge, button, empty, field, filled, form, input, load, options, panel, select, table } from './parts.js';

const REFRESH_MS = 5000;
const PAGE = 100;

/** The most findings that a node keeps. */
const FINDINGS_KEPT = 10_000;

const FINDINGS = {
  id: 'findings',
  title: 'Findings',
  noun: 'finding',
  read: () => get('/api/findings', { limit: FINDINGS_KEPT }),
  most: FINDINGS_KEPT,
  filters: { reason: 'Reason', instrument: 'Instrument', traders: 'Trader' },
  exported: ['seq', 'time', 'instrument', 'reason', 'traders', 'ids', 'message', 'rule', 'cite', 'summary_fine'],
  key: finding => finding.seq,
  columns: [
    ['Time', finding => stamp(finding.time), 'short'],
    ['Instrument', finding => finding.instrument, 'short'],
    ['Reason', finding => h('code', finding.reason), 'short'],
    ['Traders', finding => finding.traders.join(', ')],
    ['What was found', finding => [finding.message, h('small.quiet', finding.ids.join(', '))]],
    ['Clause', finding => finding.rule && button(finding.cite, () => showRule(finding), { class: 'link' })],
    ['Summary fine', finding => finding.summary_fine ? badge('warn', 'allowed') : 'no', 'short'],
  ],
};

const AUDIT = {
  id: 'audit',
  title: 'Audit trail',
  noun: 'record',
  read: () => get('/api/audit'),
  filters: { user: 'User', action: 'Action' },
  exported: ['number', 'time', 'user', 'action', 'subject', 'reason'],
  key: entry => entry.number,
  columns: [
    ['No.', entry => entry.number, 'figure'],
    ['Time', entry => stamp(entry.time), 'short'],
    ['User', entry => entry.user, 'short'],
    ['Action', entry => h('code', entry.action), 'short'],
    ['Subject', entry => h('span', { title: entry.subject }, entry.subject.replace(/\b([0-9a-f]{12})[0-9a-f]{52}\b/g, '$1'))],
    ['Reason', entry => entry.reason],
  ],
};

export function compliance(signal) {
  return h('div.stack', [FINDINGS, AUDIT].map(kind => register(kind, signal)));
}

function register(kind, signal) {
  const list = h('div.register');
  const total = h('span.quiet');
  const choosers = Object.entries(kind.filters).map(([name, label]) => ({ name, label, control: select(name, [['', 'Any']]) }));
  const filters = form('.row.pad', () => {},
    choosers.map(({ label, control }) => field(label, control)),
    field('From', input('from', { type: 'date' })),
    field('To', input('to', { type: 'date' })),
    field('Text', input('text', { type: 'search' })));
  let records = [];
  let listed = PAGE;

  function matching() {
    const { from, to, text, ...chosen } = filled(filters);
    return records.filter(record =>
      Object.entries(chosen).every(([name, value]) => [record[name]].flat().includes(value))
      && (!from || day(record.time) >= from) && (!to || day(record.time) <= to)
      && (!text || Object.values(record).join(' ').toLowerCase().includes(text.toLowerCase())));
  }

  function rows() {
    const found = matching();
    show(total, `${number(found.length)} of ${count(records.length, kind.noun)}`);
    const more = () => { listed += PAGE; show(list, rows()); };
    return [
      table(kind.columns, found.slice(-listed).reverse(),
        records.length ? `No ${kind.noun} matches these filters.` : `No ${kind.noun}s yet.`, record => ({ 'data-key': kind.key(record) })),
      found.length > listed && h('div.pad', button(`List ${PAGE} older`, more)),
      records.length === kind.most && empty(`A node keeps the latest ${number(kind.most)}; an export of its log has them all.`),
    ];
  }

  filters.oninput = filters.onchange = () => show(list, rows());
  poll(signal, REFRESH_MS, () => load(list, async () => {
    records = await kind.read();
    for (const { name, control } of choosers) {
      const values = new Set([control.value, ...records.flatMap(record => record[name])]);
      show(control, options([['', 'Any'], ...[...values].filter(Boolean).sort()]));
    }
    return rows();
  }, { keep: true }));

  const save = button('Export CSV', () => download(`${kind.id}.csv`, kind.exported, matching()));
  return Object.assign(panel(kind.title, [total, save], filters, list), { id: kind.id });
}
