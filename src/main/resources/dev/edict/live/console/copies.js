// Snapshots, backups and exports, and the check of the record.

import { get, hasRole, poll, send, session } from './api.js';
import { h, show } from './dom.js';
import { count, number } from './format.js';
import { badge, button, field, form, input, load, notice, panel } from './parts.js';
import { whileBusy } from './steps.js';

const REFRESH_MS = 4000;

export function copies(signal) {
  const operator = hasRole('operator');
  const [snapshot, backup] = [h('p'), h('p')];
  const [taken, verified] = [h('div', { 'aria-live': 'polite' }), h('div', { 'aria-live': 'polite' })];
  const date = name => input(name, { type: 'date', value: session.status.trade_date });

  async function showAges() {
    const health = await get('/api/health').catch(() => null);
    for (const [element, name] of health ? [[snapshot, 'snapshot-age'], [backup, 'backup-age']] : []) {
      const sign = health.signs.find(one => one.name === name);
      show(element, sign.state !== 'ok' && [badge('bad', sign.state), ' '], sign.message);
    }
  }

  const takeSnapshot = () => whileBusy('Snapshot', async () => {
    show(taken, notice('good', `Took a snapshot at position ${number((await send('POST', '/api/snapshot')).position)}.`));
    await showAges();
  });
  const verify = () => load(verified, async () => {
    const { passed, dates, nodes } = await get('/api/record/verify', {}, { patient: true });
    return passed ? notice('good', `The record is whole: ${count(dates.length, 'trade date')} checked.`)
      : [...dates, ...nodes].filter(one => one.fault).map(one => notice('bad', `${one.date}: ${one.fault}`));
  });
  const exportDates = range => h('a', { href: `/api/export?${new URLSearchParams(range)}`, download: `edict-export-${range.from ?? 'all'}.zip` }).click();

  poll(signal, REFRESH_MS, showAges);
  return h('div.thirds', { id: 'copies' },
    panel('Snapshot', null, h('div.pad.stack', snapshot, h('p.quiet', 'A restart replays only the log since the last one.'),
      operator && h('div', button('Take a snapshot', takeSnapshot)), taken)),
    panel('Backup', null, h('div.pad.stack', backup, h('p.quiet', 'The log, snapshots and record in one file. It holds no token.'),
      operator && h('div', h('a.button', { href: '/api/backup', download: `edict-backup-${session.status.trade_date}.zip` }, 'Download a backup')))),
    panel('Export', null, h('div.pad.stack', h('p.quiet', 'Trade dates as an order file, with their rules and events.'),
      form('.row', exportDates, field('From', date('from')), field('To', date('to')), h('button', 'Download')),
      h('div', button('Verify the record', verify)), verified)));
}
