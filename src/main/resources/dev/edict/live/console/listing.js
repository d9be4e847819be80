// A list that the venue filters and pages, newest first.

import { poll } from './api.js';
import { h, show } from './dom.js';
import { button, filled, form, load } from './parts.js';

const REFRESH_MS = 4000;

/**
 * `read(filters, cursor)` resolves to a page, whose `next` is the cursor of the one after it.
 * `draw(page, filters)` gives its rows. The filters apply on Enter, or when a choice changes.
 */
export function listing(signal, controls, read, draw, [back, on] = ['Newer', 'Older']) {
  const rows = h('div');
  const pages = h('div.row.pad.pager');
  const filters = form('.row.pad.filters', restart, controls, h('button', 'Find'));
  let applied = filled(filters);
  let cursors = [];

  function restart() {
    applied = filled(filters);
    return turn([]);
  }

  function turn(to) {
    cursors = to;
    return refresh().then(() => rows.querySelector('.scroll')?.scrollTo(0, 0));
  }

  function refresh() {
    const [asked, at] = [applied, cursors];
    return load(rows, async () => {
      const page = await read(asked, at.at(-1));
      if (at !== cursors) return null;
      pages.hidden = !at.length && !page.next;
      // A disabled button would drop the keyboard's focus.
      const step = (label, to) => button(label, () => to && turn(to), { 'aria-disabled': String(!to) });
      show(pages, step(back, at.length > 0 && at.slice(0, -1)), h('span.quiet', `Page ${at.length + 1}`), step(on, page.next && [...at, page.next]));
      return draw(page, asked);
    }, { keep: true });
  }

  pages.hidden = true;
  filters.onchange = event => event.target.matches('select, [type=date]') && restart();
  poll(signal, REFRESH_MS, refresh);
  return { parts: [filters, rows, pages], rows, refresh, filters: () => applied };
}

/** A page of a route that gives its latest items oldest first, and was asked for one too many. */
export function latest(items, size, cursorOf) {
  const shown = items.slice(-size).reverse();
  return { items: shown, next: items.length > size ? cursorOf(shown.at(-1)) : null };
}

/** A page of a list that is all at hand. */
export function slice(items, size, from = 0) {
  return { items: items.slice(from, from + size), total: items.length, next: from + size < items.length ? from + size : null };
}
