// Sends a trader's request as the exchange's own screen, which must confirm what the rules query.

import { send } from './api.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { sentence } from './format.js';

const SCREENED = ['new', 'amend', 'cross'];

/** The last request that got no answer. Sent again, it keeps its key and its id, and is not doubled. */
let unanswered = null;

/** Resolves to the request's events. `heard` gets every event, a first refusal included. */
export async function trade(row, heard) {
  const screened = SCREENED.includes(row.action) ? { ...row, channel: 'screen' } : row;
  const events = await submit(screened, heard);
  const query = events.find(event => event.reason === 'needs-confirmation');
  if (!query) return events;
  const question = [h('p', sentence(query.message)), h('p.quiet', query.cite)];
  const confirmed = { ...screened, confirmed: true };
  return await ask('Confirm this order', question, 'Confirm and send', () => submit(confirmed, heard)) ?? events;
}

async function submit(row, heard) {
  const text = JSON.stringify(row);
  const key = unanswered?.text === text ? unanswered.key : randomWord(16);
  const id = row.action === 'rfq' ? undefined : `W${key.slice(0, 8)}`;
  unanswered = { text, key };
  const events = await send('POST', '/api/requests', { id, ...row }, { 'Idempotency-Key': key });
  unanswered = null;
  heard(events);
  return events;
}

function randomWord(bytes) {
  return [...crypto.getRandomValues(new Uint8Array(bytes))].map(byte => byte.toString(16).padStart(2, '0')).join('');
}
