// Adds or edits one participant. Only what was changed is sent.

import { send } from './api.js';
import { declaredControl, declaredFields } from './declared-fields.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { field, input } from './parts.js';
import { foreseen, reasonField } from './steps.js';

export const SECTIONS = { companies: 'company', traders: 'trader', accounts: 'account' };
const FLAG = ['true', 'false'];
/** The settings that every venue has, each with its choices. A dot goes one level down. */
const SETTINGS = {
  companies: { parent: null, clearing_member: null },
  traders: {
    company: null, group: null, proprietary: FLAG, direct_access: FLAG, algorithmic: FLAG,
    'stp.level': ['trader', 'account', 'group', 'company', 'parent'], 'stp.action': ['reject-taking', 'reject-resting', 'reject-both'],
  },
  accounts: { owner: null, customer_of: null, pre_execution_consent: FLAG },
};

/** An entry of the participants file, flat. */
export function settingsOf(entry) {
  return Object.fromEntries(Object.entries(entry || {}).flatMap(([name, value]) =>
    value?.constructor === Object ? Object.entries(value).map(([inner, one]) => [`${name}.${inner}`, one]) : [[name, String(value)]]));
}

export async function editParticipant({ section, name, settings }) {
  const declared = await declaredFields(SECTIONS[section]);
  const known = [...Object.entries(SETTINGS[section]).map(([key, choices]) => ({ name: key, choices })), ...declared];
  const controls = known.map(one => declaredControl({ ...one, name: `set.${one.name}` }, settings[one.name]));
  const title = name ? `Edit ${name}` : `Add a ${SECTIONS[section]}`.replace('a account', 'an account');
  return ask(title, [
    !name && field('Name', input('name', { required: true, autofocus: true })),
    h('div.fields.roomy', known.map((one, i) => field(one.name.replace(/[._]/g, ' '), controls[i]))),
    reasonField(false, false),
  ], 'Save', async given => {
    const entry = {};
    for (const { name: key } of known) {
      const value = given[`set.${key}`] ?? '';
      if (value === (settings[key] ?? '')) continue;
      if (key.startsWith('stp.')) (entry.stp ??= {})[key.slice('stp.'.length)] = value || null;
      else entry[key] = value || null;
    }
    const body = { yaml: JSON.stringify({ [section]: { [name ?? given.name]: entry } }), reason: given.reason };
    const preview = await send('POST', '/api/participants', { ...body, preview: true });
    const save = () => send('POST', '/api/participants', body);
    const harmless = !preview.cancelled && !preview.revoked.length && (name || !preview.before);
    return harmless ? save() : ask(title, foreseen(preview), 'Save all the same', save);
  });
}
