// A diff of two rule sets, or of two dates, as a table.

import { h } from './dom.js';
import { table } from './parts.js';

export function differences(diff, none, withPlaces = true) {
  return table([
    ['What', what],
    withPlaces && ['Where', entry => entry.where],
    ['Before', entry => h('span.before', entry.before)],
    ['After', entry => h('b.after', entry.after)],
    ['Clause', entry => [entry.cite, h('small.quiet', entry.pack)]],
  ].filter(Boolean), diff.entries, none);
}

function what(entry) {
  if (entry.kind === 'value') return h('code.short', entry.name);
  const name = [h('span.quiet', `${entry.kind} `), entry.name];
  if (!entry.before_text && !entry.after_text) return name;
  return h('details', h('summary', name),
    [['Before', entry.before_text], ['After', entry.after_text]].map(([label, text]) => text && [h('small.quiet', label), h('pre', text)]));
}
