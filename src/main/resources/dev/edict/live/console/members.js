// The members page: companies, traders and accounts, their FIX sessions, and the kill switches.

import { get, hasRole, path, poll } from './api.js';
import { h } from './dom.js';
import { fixSessions } from './fix-sessions.js';
import { stamp } from './format.js';
import { listing, slice } from './listing.js';
import { SECTIONS, editParticipant, settingsOf } from './participant-form.js';
import { badge, button, field, form, input, load, panel, select, table } from './parts.js';
import { takeStep } from './steps.js';

const PAGE = 50;
const REFRESH_MS = 3000;

export function members(signal) {
  const operator = hasRole('operator');
  const stopped = h('div', { id: 'kill-switches' });
  const then = step => async () => {
    await step();
    list.refresh();
    showStopped();
  };

  const kill = (scope, name) => takeStep({
    title: `Stop the ${scope} ${name}`, verb: 'Pull the kill switch', route: path`/api/kill-switches/${scope}/${name}`, foresee: true,
    says: 'Its orders are cancelled, and new ones are refused until the switch is lifted.',
  });
  const lift = ({ scope, name }) => takeStep({
    title: `Let the ${scope} ${name} trade again`, verb: 'Lift', method: 'DELETE', route: path`/api/kill-switches/${scope}/${name}`, says: 'Its cancelled orders stay cancelled.',
  });
  const remove = ({ section, name }) => takeStep({
    title: `Remove the ${SECTIONS[section]} ${name}`, verb: 'Remove', method: 'DELETE', route: path`/api/participants/${section}/${name}`, foresee: true,
  });

  function showStopped() {
    return load(stopped, async () => table([
      ['Stopped', one => [badge('bad', one.scope), ' ', h('b', one.name), h('small.quiet', `${one.user}, ${stamp(one.time)}${one.reason && `: ${one.reason}`}`)]],
      ['', one => operator && button('Lift…', then(() => lift(one))), 'figure'],
    ], await get('/api/kill-switches'), 'Nobody is stopped.', one => ({ 'data-key': `${one.scope} ${one.name} ${one.by}` })), { keep: true });
  }

  const list = listing(signal, [
    field('Kind', select('section', [['', 'Any'], ...Object.entries(SECTIONS)])),
    field('Name or setting', input('text', { type: 'search' })),
  ],
  async ({ section: only, text = '' }, from) => slice(Object.entries(await get('/api/participants'))
    .flatMap(([section, all]) => Object.entries(all).map(([name, given]) => ({ section, name, settings: settingsOf(given) })))
    .filter(one => (!only || one.section === only) && `${one.name} ${Object.entries(one.settings).flat().join(' ')}`.toLowerCase().includes(text.toLowerCase())), PAGE, from),
  (page, filters) => table([
    ['Name', one => h('b', one.name)],
    ['Kind', one => SECTIONS[one.section]],
    ['Settings', one => h('span.row', Object.entries(one.settings).map(([name, value]) => h('span.short', h('span.quiet', `${name} `), value)))],
    ['', one => h('span.row.tight.end', one.section !== 'accounts' && h('a', { href: path`#orders?${scopeOf(one)}=${one.name}` }, 'Orders'), operator && [
      one.section !== 'accounts' && button('Stop…', then(() => kill(scopeOf(one), one.name)), { class: 'danger' }),
      button('Edit…', then(() => editParticipant(one))),
      button('Remove…', then(() => remove(one))),
    ]), 'figure'],
  ], page.items, Object.keys(filters).length ? 'No participant matches.' : 'No participant is listed. A trader that is not listed is a firm of its own.',
  one => ({ 'data-key': `${one.section} ${one.name}` })), ['Previous', 'Next']);

  const byName = operator && form('.row.tight.pad', ({ scope, name }) => then(() => kill(scope, name))(),
    select('scope', [['firm', 'Firm'], ['trader', 'Trader']], { 'aria-label': 'What to stop' }),
    input('name', { required: true, placeholder: 'Name', 'aria-label': 'Whom to stop' }),
    h('button.danger', 'Stop…'));
  const adders = operator && Object.entries(SECTIONS).map(([section, noun]) => button(`Add ${noun}…`, then(() => editParticipant({ section, settings: {} }))));
  poll(signal, REFRESH_MS, showStopped);
  return h('div.aside',
    h('div.stack', fixSessions(signal), Object.assign(panel('Participants', adders, list.parts), { id: 'participants' })),
    panel('Kill switches', null, byName, stopped));
}

function scopeOf(participant) {
  return participant.section === 'companies' ? 'firm' : 'trader';
}
