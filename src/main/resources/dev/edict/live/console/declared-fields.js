// The fields that the packs in force declare on an order or a participant, as controls.

import { get } from './api.js';
import { input, select } from './parts.js';

/** `on` is `order`, `trader`, `company` or `account`. */
export async function declaredFields(on) {
  return (await get('/api/rules/fields')).filter(one => one.on === on);
}

/** Left empty, it sends nothing. A value that is not among its choices is kept. */
export function declaredControl({ name, type, choices, description }, value = '') {
  const offered = type === 'flag' ? ['true', 'false'] : choices ?? [];
  if (!offered.length) return input(name, { value, title: description });
  return Object.assign(select(name, [['', '–'], ...new Set([...offered, value].filter(Boolean))], { title: description }), { value });
}
