// The compliance page: the queue of findings, and the audit trail.

import { get, hasRole, path } from './api.js';
import { download } from './csv.js';
import { h } from './dom.js';
import { showRule } from './event-line.js';
import { count, number, stamp } from './format.js';
import { latest, listing } from './listing.js';
import { orderLink } from './order-life.js';
import { badge, button, field, input, panel, select, table } from './parts.js';
import { takeStep, whileBusy } from './steps.js';

const PAGE = 50;
/** The most findings that the queue keeps. */
const FINDINGS_KEPT = 10_000;
const FINDING_COLUMNS = ['seq', 'time', 'instrument', 'reason', 'traders', 'ids', 'message', 'rule', 'cite', 'summary_fine', 'closed_by', 'closed_at', 'closed_because'];
const AUDIT_COLUMNS = ['number', 'time', 'user', 'action', 'subject', 'reason', 'outcome', 'before', 'after', 'cancelled', 'message', 'attempts'];
const IDS_SHOWN = 50;

export function compliance(signal, query) {
  return h('div.stack', findings(signal), audit(signal, query));
}

function findings(signal) {
  const close = async finding => {
    await takeStep({ title: `Close finding ${finding.seq}`, verb: 'Close finding', route: path`/api/findings/${finding.seq}/close`, says: finding.message });
    list.refresh();
  };
  const state = finding => finding.closed
    ? [badge('good', 'closed'), ` ${finding.closed.reason}`, h('small.quiet', `${finding.closed.user}, ${stamp(finding.closed.time)}`)]
    : hasRole('compliance') ? button('Close…', () => close(finding), { 'aria-label': `Close finding ${finding.seq}` }) : badge('warn', 'open');
  const list = listing(signal, [
    field('State', select('state', [['open', 'Open'], ['closed', 'Closed'], ['', 'Any']])),
    [['trader', 'Trader'], ['instrument', 'Instrument'], ['reason', 'Reason']].map(([name, label]) => field(label, input(name, { size: 12 }))),
  ],
  async (filters, before) => latest(await get('/api/findings', { ...filters, before, limit: PAGE + 1 }), PAGE, finding => finding.seq),
  (page, filters) => table([
    ['Time', finding => stamp(finding.time), 'short'],
    ['Instrument', finding => finding.instrument, 'short'],
    ['Reason', finding => h('code', finding.reason), 'short'],
    ['Traders', finding => finding.traders.join(', ')],
    ['What was found', finding => [finding.message, h('small.row', finding.ids.map(id => orderLink(id)))]],
    ['Clause', finding => finding.rule && button(finding.cite, () => showRule(finding), { class: 'link' })],
    ['Summary fine', finding => finding.summary_fine ? badge('warn', 'allowed') : 'no', 'short'],
    ['State', state],
  ], page.items, Object.keys(filters).join() === 'state' ? `No finding is ${filters.state}.` : 'No finding matches these filters.', finding => ({ 'data-key': finding.seq })));
  const save = button('Export CSV', () => whileBusy('Export', async () => download('findings.csv', FINDING_COLUMNS,
    (await get('/api/findings', { ...list.filters(), limit: FINDINGS_KEPT }))
      .map(one => ({ ...one, closed_by: one.closed?.user, closed_at: one.closed?.time, closed_because: one.closed?.reason })))));
  const hint = !hasRole('compliance') && h('span.quiet', 'Closing one needs the role compliance.');
  return Object.assign(panel('Findings', [hint, save], list.parts), { id: 'findings' });
}

function audit(signal, query) {
  const list = listing(signal, [
    field('Outcome', select('outcome', [['', 'Any'], ['done', 'Done'], ['refused', 'Refused']])),
    field('User', input('user', { size: 10 })),
    field('Action', input('action', { size: 12 })),
    field('From', input('from', { type: 'date' })),
    field('To', input('to', { type: 'date' })),
    field('Text or order id', input('text', { value: query.get('text'), size: 14 })),
  ],
  async (filters, before) => latest(await get('/api/audit', { ...filters, before, limit: PAGE + 1 }), PAGE, entry => entry.number),
  page => table([
    ['No.', entry => entry.number, 'figure'],
    ['Time', entry => stamp(entry.time), 'short'],
    ['User', entry => entry.user, 'short'],
    ['Action', entry => entry.outcome === 'refused' ? badge('bad', entry.action) : h('code', entry.action), 'short'],
    ['Subject', entry => h('span', { title: entry.subject }, brief(entry.subject))],
    ['Reason', entry => entry.reason],
    ['Result', result, 'result'],
  ], page.items, 'No entry matches these filters.', entry => ({ 'data-key': entry.number })));
  const save = button('Export CSV', () => whileBusy('Export', async () => download('audit.csv', AUDIT_COLUMNS, await get('/api/audit', list.filters()))));
  return Object.assign(panel('Audit trail', save, list.parts), { id: 'audit' });
}

function result({ outcome, message, attempts, before, after, cancelled }) {
  if (outcome === 'refused') return [brief(message), attempts > 1 && [' ', badge('bad', count(attempts, 'attempt'))]];
  const change = [before && [h('span.before', brief(before)), ' → '], h('span.after', brief(after || 'none'))];
  return [
    (before || after) && (`${before}${after}`.includes('\n') ? h('details', h('summary', 'Before and after'), h('pre', before || 'none'), h('pre', after || 'none')) : change),
    cancelled && h('details', h('summary', `Cancelled ${count(cancelled.length, 'order')}`),
      h('small.row', cancelled.slice(0, IDS_SHOWN).map(id => orderLink(id)), cancelled.length > IDS_SHOWN && `and ${number(cancelled.length - IDS_SHOWN)} more`)),
  ];
}

function brief(text) {
  return text.replace(/\b([0-9a-f]{12})[0-9a-f]{52}\b/g, '$1');
}
