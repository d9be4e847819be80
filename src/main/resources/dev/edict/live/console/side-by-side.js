// Two runs' events on either side of one axis of time.

import { h } from './dom.js';
import { TONES } from './event-line.js';
import { clock, count, day, fraction, words } from './format.js';
import { badge, empty } from './parts.js';

const LONGEST_RUN = 6;

export function sideBySide({ impact, moments, moments_before: before, moments_after: after, book }) {
  if (!moments.length) return empty('The file gave no events.');
  const decimals = Math.max(...moments.map(moment => fraction(moment.time).replace(/(000)+$/, '').length));
  const newDay = (moment, i) => i === 0 || day(moment.time) !== day(moments[i - 1].time);
  return h('table.both',
    h('thead', h('tr', h('th', h('span.key.first', impact.first)), h('th.when', 'Time'), h('th', h('span.key.second', impact.second)))),
    h('tbody',
      before > 0 && gap(`${count(before, 'earlier moment')} left out`),
      moments.map((moment, i) => row(moment, [newDay(moment, i) && h('small', day(moment.time)), clock(moment.time, decimals)])),
      after > 0 && gap(`${count(after, 'later moment')} left out`),
      book.first.length + book.second.length > 0 && row(book, 'At the end')));
}

function row(moment, when) {
  return [
    h('tr', { class: moment.differs && 'differs' },
      h('td.first', lines(moment.first)), h('td.when', when), h('td.second', lines(moment.second))),
    moment.left_out > 0 && gap(`up to ${count(moment.left_out, 'more event')} on a side`),
  ];
}

// A long run of events that both sides share is folded, to bring the differences into view.
function lines(events) {
  const runs = [];
  for (const event of events) {
    if (runs.at(-1)?.[0].differs === event.differs) runs.at(-1).push(event);
    else runs.push([event]);
  }
  return runs.map(run => run[0].differs || run.length <= LONGEST_RUN ? run.map(line) : [
    line(run[0]),
    h('details.event', h('summary.quiet', `${run.length - 2} more that are the same`), run.slice(1, -1).map(line)),
    line(run.at(-1)),
  ]);
}

function line(event) {
  return h('div.event', { class: event.differs && 'differs', title: event.rule },
    badge(TONES[event.event], words(event.event)), ' ', event.subject && h('code.quiet', `${event.subject}:`), ' ', event.words,
    event.differs && event.cite && [' ', h('span.quiet', `· ${event.cite}`)]);
}

function gap(text) {
  return h('tr', h('td.empty', { colspan: 3 }, text));
}
