// What a change of rule set alters: in sentences, then folded by the products that change alike.

import { differences } from './differences.js';
import { h } from './dom.js';
import { count } from './format.js';
import { empty, table } from './parts.js';

const NAMED = 6;

export function summary(report) {
  return h('ul.sentences', report.summary.map(text => h('li', text)));
}

export function changes({ diff, declarations, files }) {
  return [
    diff.length ? diff.map(dated) : [heading('Diff'), empty('No value or rule differs, today or later.')],
    declarations.length > 0 && [heading('Declarations'), table([
      ['In', one => h('code', one.file), 'short'],
      ['What', one => [h('span.quiet', `${one.key} `), one.name]],
      ['Before', one => h('span.before', one.before || 'none')],
      ['After', one => h('b.after', one.after || 'none')],
    ], declarations)],
    heading('Text', 'all that the digest covers'),
    files.map(({ file, lines }) => h('details', h('summary', h('code', file)),
      h('pre.patch', lines.map(line => h('span', { class: { '+': 'good', '-': 'bad', '@': 'quiet' }[line[0]] }, `${line}\n`))))),
  ];
}

/** A date lists only what the date before it did not. */
function dated(diff, i, all) {
  const earlier = new Set(all[i - 1]?.entries.map(entry => JSON.stringify(entry)));
  const fresh = diff.entries.filter(entry => !earlier.delete(JSON.stringify(entry)));
  const alike = new Map();
  fresh.forEach(entry => {
    const where = entry.kind === 'product' ? 'Listings' : entry.where;
    alike.set(where, [...alike.get(where) ?? [], entry]);
  });
  return [
    heading('Diff', `from ${diff.first_date}`),
    earlier.size > 0 && h('p.quiet', `${count(earlier.size, 'earlier difference')} ended or changed on this date.`),
    [...alike].map(([where, entries]) => {
      const places = where.split(', ');
      const title = places.length > NAMED ? `${places.slice(0, NAMED).join(', ')} and ${places.length - NAMED} more` : where;
      return h('details.fold', { open: fresh.length <= NAMED },
        h('summary', h('b', title), h('span.quiet', ` ${count(entries.length, 'change')}`)),
        places.length > NAMED && h('p.quiet', where),
        differences({ entries }, '', false));
    }),
  ];
}

function heading(title, detail) {
  return h('div.step', h('h3', title), h('span.quiet', detail));
}
