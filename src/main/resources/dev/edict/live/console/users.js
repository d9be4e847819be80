// The users page: who can sign in, and the grants that wait for a second operator.

import { get, hasRole, path, poll, send, session } from './api.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { stamp } from './format.js';
import { listing, slice } from './listing.js';
import { badge, button, field, input, load, panel, table } from './parts.js';
import { reasonField, showSecret, takeStep } from './steps.js';

const PAGE = 50;
const REFRESH_MS = 4000;
const ROLES = {
  trader: 'trades under its own name',
  author: 'stages rule sets',
  operator: 'approves rules, runs the markets and manages access',
  compliance: 'reads everything and closes findings',
};

export function users(signal) {
  const operator = hasRole('operator');
  const waiting = h('div', { id: 'grants' });
  const then = step => async () => {
    await step();
    list.refresh();
    showGrants();
  };

  const add = () => ask('Add a user', [
    field('Name (for a trader, as it is listed among the members)', input('name', { required: true, autofocus: true })),
    h('fieldset.stack', h('legend', 'Roles'), Object.entries(ROLES).map(([role, meaning]) =>
      h('label.row', h('input', { type: 'checkbox', name: role }), h('b', role), h('span.quiet', meaning)))),
    reasonField(false, false),
  ], 'Add', ({ name, reason, ...ticked }) => {
    if (!Object.keys(ticked).length) throw new Error('choose at least one role');
    return send('POST', '/api/users', { name, reason, roles: Object.keys(ticked) });
  }).then(showSecret);

  const renew = user => takeStep({
    title: `New token for ${user.name}`, verb: 'Issue', route: path`/api/users/${user.name}/token`, foresee: true,
    says: `Its old token stops working.${user.roles.includes('author') ? ' You will not be able to approve what it stages.' : ''}`,
  }).then(showSecret);
  const revoke = user => takeStep({ title: `Revoke ${user.name}`, verb: 'Revoke', method: 'DELETE', route: path`/api/users/${user.name}`, foresee: true });

  const list = listing(signal, field('Name, role or firm', input('text', { type: 'search' })),
    async ({ text = '' }, from) => slice((await get('/api/users'))
      .filter(user => `${user.name} ${user.roles.join(' ')} ${user.firm ?? ''}`.toLowerCase().includes(text.toLowerCase())), PAGE, from),
    page => table([
      ['User', user => [h('b', user.name), user.name === session.user.name && h('span.quiet', ' (you)')]],
      ['Roles', user => h('span.row', user.roles.map(role => badge(null, role)))],
      ['Firm', user => user.firm],
      ['Token has passed through', user => user.issued_by.join(', ') || h('span.quiet', 'no user')],
      // A user's own new token would end this session before it could be read.
      ['', user => operator && [user.name !== session.user.name && button('New token…', then(() => renew(user))), ' ', button('Revoke…', then(() => revoke(user)))], 'figure'],
    ], page.items, 'No user matches.', user => ({ 'data-key': user.name })), ['Previous', 'Next']);

  function showGrants() {
    return load(waiting, async () => {
      const { two_operators: on, waiting: grants } = await get('/api/grants');
      const step = (grant, verb, more) => button(`${verb}…`, then(() => takeStep({ title: `${verb} ${grant.subject}`, verb, needsReason: false, ...more })));
      const mode = () => takeStep({
        title: `Let a grant take ${on ? 'one operator' : 'two operators'}`, verb: on ? 'Ask' : 'Switch on', route: '/api/two-operators', body: { on: !on },
        says: on ? 'Another operator must confirm this.' : 'Each new user, token and FIX login will wait for a second operator. Check first that today’s operators are different people.',
      });
      return [
        h('div.pad.stack',
          h('p', badge(on ? 'good' : null, on ? 'two operators' : 'one operator'), on
            ? ' A new user, token or FIX login works only once a second operator has confirmed it.'
            : ' One operator can add a user, a token or a FIX login.'),
          operator && h('div', button(on ? 'Ask to switch off…' : 'Require a second operator…', then(mode)))),
        (on || grants.length > 0) && table([
          ['Waiting', grant => [grant.subject, h('small.quiet', `${grant.asked_by}, ${stamp(grant.time)}${grant.reason && `: ${grant.reason}`}`)]],
          ['', grant => operator && [
            grant.asked_by !== session.user.name && step(grant, 'Confirm', { route: path`/api/grants/${grant.grant}/confirm`, foresee: true }), ' ',
            step(grant, 'Drop', { method: 'DELETE', route: path`/api/grants/${grant.grant}` }),
          ], 'figure'],
        ], grants, 'No grant waits.', grant => ({ 'data-key': grant.grant })),
      ];
    }, { keep: true });
  }

  poll(signal, REFRESH_MS, showGrants);
  return h('div.aside',
    Object.assign(panel('Users', operator && button('Add a user…', then(add)), list.parts), { id: 'users' }),
    panel('Grants', null, waiting));
}
