// Gathers an author's files and stages them.

import { send } from './api.js';
import { h, show } from './dom.js';
import { failure, field, form, input, notice } from './parts.js';

const WANTED = /(^|\/)((pack|venue)\.yaml|[^/]+\.(drl|feature))$/;
const HIDDEN = /(^|\/)\./;

/** `onReport` gets the report, whether or not the packs passed. */
export function stageForm(onReport) {
  const folder = input('folder', { type: 'file', webkitdirectory: true });
  const loose = input('files', { type: 'file', multiple: true, accept: '.yaml,.drl,.feature' });
  const state = h('div');

  async function stage({ yaml, reason }) {
    try {
      const files = yaml ? { 'pasted/pack.yaml': `${yaml}\n` } : {};
      for (const file of [...folder.files, ...loose.files]) {
        const name = file.webkitRelativePath || `${yaml ? 'pasted' : 'draft'}/${file.name}`;
        if (file.webkitRelativePath && (!WANTED.test(name) || HIDDEN.test(name))) continue;
        if (name in files) throw new Error(`${file.name} is given twice`);
        files[name] = await text(file);
      }
      if (!Object.keys(files).length) throw new Error('choose a pack’s folder or files, or paste a pack.yaml');
      show(state, notice(null, 'Checking, compiling, and running the scenarios and the impact…'));
      const report = await send('POST', '/api/staged', { files, reason });
      element.reset();
      show(state);
      onReport(report);
    } catch (error) {
      show(state, error.status === 422 ? notice('bad', 'Not staged. The report says why.') : failure(error));
      if (error.status === 422) onReport(error.body);
    }
  }

  const element = form('.pad.stack', stage,
    field('A folder of packs and scenarios', folder),
    field('Or one pack’s files', loose),
    field('Or paste a pack.yaml', h('textarea', { name: 'yaml', rows: 5, spellcheck: 'false' })),
    field('Reason, for the approver', input('reason')),
    h('button.primary', 'Stage'),
    state);
  return Object.assign(element, { id: 'stage' });
}

// Read strictly, so that what is approved is what the author wrote.
async function text(file) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} has changed since it was chosen; choose it again`);
  });
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${file.name} is not UTF-8 text; save it as UTF-8, or stage it with edict ops`);
  }
}
