// Evidence that the author did not write: examples, what the scenarios miss, and a trial on made-up flow.

import { h } from './dom.js';
import { number } from './format.js';
import { badge, notice, table } from './parts.js';

export function proof({ examples, mutation, trial }, step) {
  return [
    examples && [
      step('Examples', null, examples.summary),
      examples.unshown?.length > 0 && notice('warn', `No example was found for: ${examples.unshown.join('; ')}`),
      examples.feature && h('details', h('summary', 'The change as orders'), h('pre', examples.feature)),
    ],
    mutation && [
      step('What the scenarios miss', mutation.survivors && verdict(mutation), mutation.summary),
      mutation.survivors?.length > 0 && table([
        ['Change that still passes', one => [one.change,
          one.scenario && h('details', h('summary', 'A scenario that would catch it'), h('pre', one.scenario))]],
        ['File', one => `${one.file}:${one.line}`, 'quiet'],
      ], mutation.survivors),
      mutation.marked?.length > 0 && table([
        ['Marked as making no difference', one => one.change],
        ['The author\'s reason', one => one.reason],
        ['File', one => `${one.file}:${one.line}`, 'quiet'],
      ], mutation.marked),
    ],
    trial && [
      step('Trial', badge('warn', 'made-up flow'), trial.summary),
      trial.cost && h('p.quiet', `${trial.note} A request takes about ${trial.cost.time_ratio} times as long. `
        + `The venue's state ends at ${number(trial.cost.second.state_bytes)} bytes, against ${number(trial.cost.first.state_bytes)}.`),
      trial.rules?.length > 0 && table([
        ['Rule', one => [one.rule, one.failure && h('pre', one.failure)]],
        ['Fired', one => (one.fired ? number(one.fired) : badge('warn', 'never')), 'figure'],
        ['Failed', one => (one.failed ? badge('bad', number(one.failed)) : '0'), 'figure'],
      ], trial.rules),
    ],
  ];
}

function verdict(mutation) {
  if (mutation.passed) return badge('good', 'nothing');
  return badge('warn', mutation.survivors.length ? 'survivors' : 'unfinished');
}
