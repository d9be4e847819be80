// The what-if page: one order file under two rule sets, apart from the live venue.

import { get, send } from './api.js';
import { h, show } from './dom.js';
import { changedOrders, charts, overview } from './impact.js';
import { button, empty, failure, field, form, input, load, notice, options, panel, select } from './parts.js';
import { sideBySide } from './side-by-side.js';

/** What fits the route's limit on a body, once it is in Base64. */
const MOST_BYTES = 1_500_000;

export function whatIf(signal) {
  const result = h('div.stack', { id: 'result' }, panel('Outcome', null, empty('Choose an order file and two rule sets, and run them.')));
  const fault = h('div');
  const example = select('example', []);
  const file = input('file', { type: 'file', onchange: fileChanged });
  const clear = button('Use an example instead', () => { file.value = ''; fileChanged(); }, { hidden: true });
  const sides = ['first', 'second'].map(side => ({
    side,
    rules: select(`${side}_rules`, []),
    date: input(`${side}_as_of`, { type: 'date' }),
  }));

  function fileChanged() {
    example.disabled = file.files.length > 0;
    clear.hidden = !example.disabled;
  }

  async function run(fields) {
    show(result, panel('Outcome', null, empty('Running…')));
    await load(result, async () => {
      const [upload] = file.files;
      const body = upload ? { ...fields, name: upload.name, file: await base64(upload) } : fields;
      return outcome(await send('POST', '/api/what-if', body));
    });
  }

  const listChoices = () => get('/api/what-if').then(choices => {
    // To begin with: the venue's first rules against those of the file's own dates.
    if (!example.length) sides[0].date.value = choices.first_date;
    show(fault);
    show(example, options(choices.examples));
    sides.forEach(({ rules }) => show(rules, options(choices.rule_sets.map(one => [one.id, one.name]))));
  }, error => show(fault, failure(error)));
  addEventListener('reconnected', listChoices, { signal });
  listChoices();

  return h('div.sidebar',
    panel('What if', null, form('.pad.stack', run,
      fault,
      field('A shipped example', example),
      field('Or your order file', file),
      clear,
      sides.map(({ side, rules, date }) => h('fieldset.stack',
        h('legend.key', { class: side }, side === 'first' ? 'First rule set' : 'Second rule set'),
        field('Packs', rules),
        field('As of (empty follows the file’s dates)', date),
        field('Overrides', input(`${side}_set`, { placeholder: 'name=value; name=value' })))),
      h('button.primary', 'Run both'),
      h('p.quiet', 'This runs on engines of its own. It never touches the live venue.'))),
    result);
}

function outcome(answer) {
  const { impact } = answer;
  return [
    panel('Outcome', null, h('div.pad.stack',
      answer.warnings.map(text => notice('warn', text)), overview(answer.headline, impact), charts(answer.charts, impact), changedOrders(impact))),
    panel('Side by side', h('span.quiet', 'what differs is marked'), sideBySide(answer)),
  ];
}

function base64(file) {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than 1.5 MB; compress it with gzip, or use edict impact`);
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(',')[1] ?? '');
    reader.onerror = () => reject(new Error(`${file.name} cannot be read; if it has changed, choose it again`));
    reader.readAsDataURL(file);
  });
}
