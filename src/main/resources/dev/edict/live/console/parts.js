// The pieces that every page is made of: panels, tables, fields and states.

import { h, show } from './dom.js';
import { sentence } from './format.js';

const loads = new WeakMap();

/** A titled box. `tools` sit beside the title. */
export function panel(title, tools, ...body) {
  return h('section.panel', { 'aria-label': title }, h('div.bar', h('h2', title), tools), body);
}

/** Each column is `[heading or heading(), cell(row), class]`. With no rows it says `none`. */
export function table(columns, rows, none, attributes = () => ({})) {
  if (!rows.length) return empty(none);
  return h('div.scroll', h('table',
    h('thead', h('tr', columns.map(([heading, , kind]) => h('th', { scope: 'col', class: kind }, heading.call ? heading() : heading)))),
    h('tbody', rows.map(row =>
      h('tr', attributes(row), columns.map(([, cell, kind]) => h('td', { class: kind }, cell(row))))))));
}

export function empty(text) {
  return h('p.empty', text);
}

/** `tone` is `good`, `warn`, `bad` or nothing. */
export function notice(tone, ...body) {
  return h('p.notice', { class: tone, role: tone === 'bad' ? 'alert' : 'status' }, body);
}

export function failure(error) {
  return notice('bad', sentence(error.message));
}

export function badge(tone, text) {
  return h('span.badge', { class: tone }, text);
}

/** Terms and their values. A pair with no value is left out. */
export function facts(...pairs) {
  return h('dl', pairs.filter(([, value]) => value).map(([term, value]) => [h('dt', term), h('dd', value)]));
}

export function field(label, control) {
  return h('label.field', h('span', label), control);
}

export function input(name, attributes = {}) {
  return h('input', { name, autocomplete: 'off', spellcheck: 'false', ...attributes });
}

/** Each choice is a word, or `[value, label]`. */
export function options(choices) {
  return choices.map(choice => {
    const [value, label = value] = [choice].flat();
    return h('option', { value, 'data-key': value }, label);
  });
}

export function select(name, choices, attributes = {}) {
  return h('select', { name, ...attributes }, options(choices));
}

export function button(label, onclick, attributes = {}) {
  return h('button', { type: 'button', onclick, ...attributes }, label);
}

/** A form that hands its filled fields to `act`, and ignores a second submit until that is done. */
export function form(selector, act, ...body) {
  const element = h(`form${selector}`, {
    onsubmit: async event => {
      event.preventDefault();
      if (element.ariaBusy) return;
      element.ariaBusy = 'true';
      try {
        await act(filled(element));
      } finally {
        element.ariaBusy = null;
      }
    },
  }, body);
  return element;
}

export function filled(formElement) {
  return Object.fromEntries([...new FormData(formElement)]
    .filter(([, value]) => typeof value === 'string' && value.trim())
    .map(([name, value]) => [name, value.trim()]));
}

/**
 * Shows what `build` gives, or why it failed. An answer that a later one has overtaken is dropped.
 * When the venue does not answer, what is already shown stays, under the page's outage notice.
 */
export async function load(element, build, { keep = false } = {}) {
  const turn = {};
  loads.set(element, turn);
  if (!element.hasChildNodes()) show(element, h('p.empty.loading', 'Loading…'));
  let content;
  try {
    content = await build();
  } catch (error) {
    if (keep && [0, 503].includes(error.status) && !element.querySelector('.loading')) return;
    content = failure(error);
  }
  if (loads.get(element) === turn) show(element, content);
}
