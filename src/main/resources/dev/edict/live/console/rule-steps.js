// The steps that change the live rules. Each asks the venue what it would do, and says so first.

import { get, path, send } from './api.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { count, digest as short } from './format.js';
import { changes, summary } from './rule-changes.js';
import { consequences, reasonField, whileBusy } from './steps.js';

export function approve(digest) {
  return take('Approve', `rule set ${short(digest)}`, () => get(path`/api/staged/${digest}`), false,
    fields => send('POST', path`/api/staged/${digest}/approve`, fields));
}

/** Suspends, resumes or rolls back. */
export function change(verb, subject, route, body = {}) {
  return take(verb, subject, () => send('POST', route, { ...body, preview: true }), true,
    fields => send('POST', route, { ...body, ...fields }));
}

export function withdraw(staged) {
  return ask(`Withdraw ${staged.packs.join(', ')}`, [h('p', 'The rules in force stay as they are.'), reasonField(false)], 'Withdraw',
    fields => send('DELETE', path`/api/staged/${staged.digest}`, fields).then(() => 'Withdrawn.'));
}

async function take(verb, subject, foresee, needsReason, act) {
  const preview = await whileBusy(`${verb} ${subject}`, foresee);
  if (!preview) return undefined;
  const now = preview.needs_now;
  const when = now ? 'This changes the rules of the trade date that has begun, at once.'
    : preview.effective ? `This changes the rules from the trade date ${preview.effective}.` : 'This changes no outcome, today or later.';
  const done = await ask(`${verb} ${subject || preview.subject}`, [
    h('p', when),
    summary(preview),
    consequences(preview.cancels),
    h('details', h('summary', 'What changes'), h('div.stack', changes(preview))),
    reasonField(needsReason || now),
  ], now ? `${verb} now` : verb, fields => act({ ...fields, now }));
  return done && `Activation ${done.number}: the venue follows rule set ${short(done.digest)}. It cancelled ${count(done.cancelled, 'order')}.`;
}
