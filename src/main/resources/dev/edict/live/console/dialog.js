// Modal dialogs: one that tells, and one that asks before a step is taken.

import { h, show } from './dom.js';
import { button, failure, form } from './parts.js';

export function tell(title, ...body) {
  const dialog = open(title, body, h('div.actions', button('Close', () => dialog.close(), { autofocus: true })));
  return dialog;
}

/**
 * Asks, and then calls `act` with the dialog's fields. A failure is shown in place, with nothing
 * that was typed lost. Resolves to what `act` gave, or to undefined if the user goes back.
 */
export function ask(title, body, verb, act) {
  return new Promise(resolve => {
    const fault = h('div');
    const submit = async fields => {
      try {
        resolve(await act(fields));
        dialog.close();
      } catch (error) {
        if (dialog.open) show(fault, failure(error));
        else tell(title, failure(error));
      }
    };
    // A step that has been sent cannot be taken back, so the dialog waits for its answer.
    const back = () => question.ariaBusy || dialog.close();
    const question = form('.stack', submit, body, fault, h('div.actions', button('Go back', back), h('button.primary', verb)));
    const dialog = open(title, question);
    dialog.addEventListener('cancel', event => question.ariaBusy && event.preventDefault());
    dialog.addEventListener('close', () => resolve(undefined));
  });
}

function open(title, ...body) {
  const dialog = h('dialog', { 'aria-label': title }, h('div.stack', h('h2', title), body));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
