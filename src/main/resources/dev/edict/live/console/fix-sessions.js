// FIX logins and their sessions: state, sequence numbers, and an operator's care of them.

import { get, hasRole, path, send } from './api.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { number, stamp, words } from './format.js';
import { listing, slice } from './listing.js';
import { badge, button, field, input, panel, select, table } from './parts.js';
import { reasonField, showSecret, takeStep } from './steps.js';

const PAGE = 25;
const TONES = { 'logged-on': 'good', 'logging-on': 'warn' };
const KINDS = { trader: 'Trades, as this trader', firm: 'Drop copy of this firm', clearing_member: 'Drop copy of this clearing member’s firms' };

export function fixSessions(signal) {
  const operator = hasRole('operator');
  const then = step => () => step().then(list.refresh);

  const add = () => ask('Add a FIX login', [
    field('SenderCompID', input('name', { required: true, autofocus: true })),
    h('div.halves', field('Kind', select('kind', Object.entries(KINDS))), field('Trader, firm or clearing member', input('of', { required: true }))),
    reasonField(false, false),
  ], 'Add', ({ kind, of, ...rest }) => send('POST', kind === 'trader' ? '/api/logins' : '/api/drop-copies', { ...rest, [kind]: of })).then(showSecret);

  const disconnect = ({ login, version }) => takeStep({
    title: `Disconnect ${login}`, verb: 'Disconnect', route: path`/api/fix/sessions/${login}/disconnect`, body: { version }, foresee: true,
    says: 'Its client can log on again. To stop it trading, use the kill switch.',
  });
  const renumber = one => takeStep({
    title: `Set the numbers of ${one.login}`, verb: 'Set', route: path`/api/fix/sessions/${one.login}/numbers`, says: 'Leave a number empty to keep it.',
    fields: h('div.fields.roomy',
      field('Version', select('version', one.version ? [one.version] : ['FIX.4.4', 'FIX.4.2'])),
      field('Next in', input('next_in', { inputmode: 'numeric', placeholder: one.next_in, autofocus: true })),
      field('Next out', input('next_out', { inputmode: 'numeric', placeholder: one.next_out }))),
  });
  const revoke = ({ login }) => takeStep({ title: `Revoke the FIX login ${login}`, verb: 'Revoke', method: 'DELETE', route: path`/api/logins/${login}`, foresee: true });

  const list = listing(signal, field('Login, firm or state', input('text', { type: 'search' })),
    async ({ text = '' }, from) => slice((await get('/api/fix/sessions'))
      .filter(one => `${one.login} ${one.firm} ${words(one.state)}`.toLowerCase().includes(text.toLowerCase())), PAGE, from),
    page => table([
      ['Login', one => [h('b', one.login), ' ', h('span.quiet', one.version), one.kind !== 'trading' && [' ', badge(null, words(one.kind))]]],
      ['Firm', one => one.firm],
      ['State', one => [badge(TONES[one.state], words(one.state)), one.since && h('span.quiet', ` since ${stamp(one.since)}`)]],
      ['Next in', one => number(one.next_in), 'figure'],
      ['Next out', one => number(one.next_out), 'figure'],
      ['Owed', one => number(one.owed), 'figure'],
      ['', one => operator && [
        one.state in TONES ? button('Disconnect…', then(() => disconnect(one))) : button('Numbers…', then(() => renumber(one))), ' ',
        button('Revoke…', then(() => revoke(one))),
      ], 'figure'],
    ], page.items, 'No FIX login matches.', one => ({ 'data-key': `${one.login} ${one.version ?? ''}`.trim() })), ['Previous', 'Next']);
  return Object.assign(panel('FIX sessions', operator && button('Add a login…', then(add)), list.parts), { id: 'sessions' });
}
