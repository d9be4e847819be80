// The user's own events as they happen and, for an operator, everybody's refusals.

import { hasRole, poll, session } from './api.js';
import { h, show } from './dom.js';
import { eventLine } from './event-line.js';
import { empty, notice, panel } from './parts.js';

const KEPT = 50;
const DRAW_MS = 250;
const RETRY_MS = 2000;

// These outlast the page, so that coming back carries on from where it left.
const events = new Map();
let lastSeq = null;

/** `onOwn` hears that one of the user's orders has changed. */
export function activity(signal, onOwn) {
  const operator = hasRole('operator', 'compliance');
  const list = h('div.lines.scroll', { id: 'activity' });
  let trouble = '';
  let changed = true;
  let stream;

  function note(event) {
    const own = !operator || isOwn(event);
    if (!event.seq || !(own || event.event === 'rejected')) return;
    if (own) onOwn();
    events.set(event.seq, event);
    if (events.size > KEPT) events.delete(Math.min(...events.keys()));
    changed = true;
  }

  function warn(text) {
    trouble = text;
    changed = true;
  }

  // A hidden tab lets its stream go, since a browser has few connections to one host.
  function follow() {
    stream?.close();
    if (signal.aborted || document.hidden) return;
    const after = lastSeq ?? (operator ? null : 0);
    stream = new EventSource(after === null ? '/api/events' : `/api/events?after=${after}`);
    stream.onopen = () => {
      warn('');
      onOwn();
    };
    stream.onmessage = message => {
      const event = JSON.parse(message.data);
      lastSeq = event.seq ?? lastSeq;
      note(event);
    };
    stream.onerror = () => {
      stream.close();
      warn('Not following events. Trying again.');
      setTimeout(follow, RETRY_MS);
    };
  }

  poll(signal, DRAW_MS, () => {
    if (!changed) return;
    changed = false;
    const newest = [...events.values()].sort((a, b) => b.seq - a.seq);
    const none = operator ? 'Refusals appear here as they happen.' : 'Your orders’ events appear here.';
    show(list, trouble && notice('warn', trouble), newest.length ? newest.map(eventLine) : empty(none));
  });
  document.addEventListener('visibilitychange', follow, { signal });
  signal.addEventListener('abort', follow);
  follow();

  const scope = [hasRole('trader') && 'your orders', operator && 'every refusal'].filter(Boolean).join(', and ');
  return { element: panel('Activity', h('span.quiet', scope), list), add: answer => answer.forEach(note) };
}

function isOwn(event) {
  const { firm } = session.user;
  return Boolean(firm) && [event.id, event.buy_id, event.sell_id].some(id => id?.startsWith(`${firm}:`));
}
