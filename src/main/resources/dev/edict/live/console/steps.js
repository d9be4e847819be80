// An operator's step: what it would do is shown first, and it is sent with a reason.

import { send } from './api.js';
import { ask, tell } from './dialog.js';
import { h } from './dom.js';
import { sentence } from './format.js';
import { facts, failure, field, input, notice } from './parts.js';

/**
 * Resolves to the venue's answer, or to undefined if the user goes back. With `foresee` the venue
 * tries it on a copy first. `fields` join the body.
 */
export async function takeStep({ title, verb, method = 'POST', route, body = {}, says, fields, foresee = false, needsReason = true }) {
  const preview = foresee && await whileBusy(title, () => send(method, route, { ...body, preview: true }));
  if (foresee && !preview) return undefined;
  return ask(title, [says && h('p', says), preview && foreseen(preview), fields, reasonField(needsReason, !fields)],
    verb, given => send(method, route, { ...body, ...given }));
}

/** Resolves to what `task` gives. A failure is told, and a second task meanwhile is not begun. */
export async function whileBusy(title, task) {
  if (document.body.classList.contains('busy')) return undefined;
  document.body.classList.add('busy');
  try {
    return await task();
  } catch (error) {
    tell(title, failure(error));
    return undefined;
  } finally {
    document.body.classList.remove('busy');
  }
}

export function foreseen(preview) {
  return [
    (preview.before || preview.after) && facts(['Before', preview.before && h('pre', preview.before)], ['After', preview.after && h('pre', preview.after)]),
    preview.revoked?.length > 0 && notice('warn', `This revokes the ${preview.revoked.join(', the ')}.`),
    consequences(preview.cancels),
  ];
}

/** What a step would cancel, as the venue worked it out on a copy of its books. */
export function consequences(cancels) {
  return cancels.length
    ? cancels.map(one => notice('warn', sentence(`this ${one.text}`)))
    : notice(null, 'As the books stand, this cancels no orders.');
}

export function reasonField(required, autofocus = true) {
  return field(`Reason, for the audit trail${required ? '' : ' (optional)'}`, input('reason', { required, autofocus }));
}

/** Shows a new token or password, which the venue never gives again. */
export function showSecret(answer) {
  if (!answer) return;
  const kind = answer.token ? 'token' : 'password';
  const secret = input('secret', { value: answer[kind], readonly: true, class: 'secret', onclick: () => secret.select() });
  tell(`The ${kind} of ${answer.name}`,
    h('p', 'Hand it over now. The venue keeps only its hash, and cannot show it again.'),
    field(sentence(kind).slice(0, -1), secret),
    answer.grant && notice('warn', `It works once another operator has confirmed grant ${answer.grant}.`));
}

/** Sends a row of an order file. A refusal is thrown, so that a dialog shows it in place. */
export async function operate(row) {
  const events = await send('POST', '/api/requests', row);
  const refusal = events.find(event => event.event === 'rejected');
  if (refusal) throw new Error(refusal.message);
  return events;
}
