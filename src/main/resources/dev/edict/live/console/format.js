// Puts numbers, times and names in words. Times are in the venue's zone.

import { session } from './api.js';

const NUMBERS = new Intl.NumberFormat('en-US');
const clocks = new Map();

export function number(value) {
  return value == null ? '' : NUMBERS.format(value);
}

export function count(value, noun) {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** The date and the time of day, as in `2001-02-03 04:05:06`. */
export function stamp(time) {
  const zone = session.status.zone;
  if (!clocks.has(zone)) {
    clocks.set(zone, new Intl.DateTimeFormat('sv-SE', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' }));
  }
  return clocks.get(zone).format(new Date(time));
}

export function day(time) {
  return stamp(time).slice(0, 10);
}

/** The time of day, with so many decimals of a second. */
export function clock(time, decimals = 0) {
  return stamp(time).slice(11) + (decimals ? `.${fraction(time).slice(0, decimals)}` : '');
}

/** The nine decimals of a time's second, which a Date would cut to three. */
export function fraction(time) {
  return (/\.(\d+)/.exec(time)?.[1] ?? '').padEnd(9, '0');
}

export function digest(text) {
  return text?.slice(0, 12) ?? '';
}

/** Leaves the hyphens out of one of the API's fixed words. */
export function words(word) {
  return word.replaceAll('-', ' ');
}

export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$|\n/.test(text) ? '' : '.');
}
