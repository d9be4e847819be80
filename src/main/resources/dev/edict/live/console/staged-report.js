// What staging found: the check, the scenarios, the diff, the impact and the proof.

import { h } from './dom.js';
import { count, number, stamp } from './format.js';
import { changedOrders, charts, overview } from './impact.js';
import { badge, facts, notice, table } from './parts.js';
import { proof } from './proof.js';
import { changes, summary } from './rule-changes.js';
import { consequences } from './steps.js';

export function stagedReport(report, actions) {
  const { check, scenarios, diff, impact } = report;
  return h('div.pad.stack', { 'data-key': report.digest ?? 'failed' },
    report.passed ? [summary(report), head(report)] : notice('bad', `${report.packs.join(', ')} failed the ${report.failed_step}, so nothing has changed.`),
    report.cancels && consequences(report.cancels),
    actions,
    diff && changes(report),
    step('Check', verdict(check.passed), `${count(check.errors, 'error')}, ${count(check.warnings, 'warning')}`),
    check.text && h('pre', check.text),
    scenarios && [
      step('Scenarios', scenarios.passed && !scenarios.results.length ? badge('warn', 'none') : verdict(scenarios.passed), scenarios.summary),
      scenarios.results.length > 0 && scenarioTable(scenarios.results),
    ],
    
    impact && !impact.total && [step('Impact'), notice('warn', impact.headline)],
    impact?.total && [
      step('Impact', null, `on ${count(impact.requests, 'recorded request')}, under the rules of ${impact.date}`
        + (impact.requests_left_out ? `; ${number(impact.requests_left_out)} earlier ones are left out` : '')),
      overview(impact.headline, impact), charts(impact.charts, impact), changedOrders(impact),
    ],
    report.proof && proof(report.proof, step));
}

function head(report) {
  return facts(
    ['Packs', h('b', report.packs.join(', '))],
    ['Staged by', `${report.author}, ${stamp(report.time)}`],
    ['Reason', report.reason],
    ['Takes effect', report.needs_now ? 'At once: it changes the trade date that has begun' : report.effective ?? 'It changes no outcome'],
    ['Digest', h('code', report.digest)]);
}

function step(title, mark, detail) {
  return h('div.step', h('h3', title), mark, h('span.quiet', detail));
}

function verdict(passed) {
  return passed ? badge('good', 'passed') : badge('bad', 'failed');
}

function scenarioTable(results) {
  const tones = { passed: 'good', failed: 'bad' };
  return table([
    ['Scenario', result => [result.name, result.detail && h('pre', result.detail)]],
    ['File', result => `${result.file}:${result.line}`, 'quiet'],
    ['Result', result => badge(tones[result.status], result.status), 'figure'],
  ], [...results].sort((a, b) => (b.status === 'failed') - (a.status === 'failed')));
}
