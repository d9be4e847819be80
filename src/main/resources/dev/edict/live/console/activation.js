// The activation page: staged rule sets, the packs in force, and the history to roll back to.

import { get, hasRole, path, poll, session } from './api.js';
import { h, show } from './dom.js';
import { digest, stamp, words } from './format.js';
import { badge, button, empty, load, notice, panel, table } from './parts.js';
import { approve, change, withdraw } from './rule-steps.js';
import { stageForm } from './stage-form.js';
import { stagedReport } from './staged-report.js';

const REFRESH_MS = 2000;
const STATES = { 'in-force': 'good', suspended: 'bad' };

export function activation(signal) {
  const [waiting, report, packs, past] = ['staged', 'report', 'packs', 'history'].map(id => h('div', { id }));
  const outcome = h('div', { id: 'outcome', 'aria-live': 'polite' });
  const operator = hasRole('operator');
  let chosen = null;
  let failed = null;
  let drawn = null;

  /** Runs a step, which resolves to what it did in words, or to nothing if the user went back. */
  const taking = step => async () => {
    const done = await step();
    if (!done) return;
    show(outcome, notice('good', done));
    outcome.scrollIntoView({ block: 'nearest' });
    refresh();
  };

  function pick(one) {
    failed = one.passed === false ? one : null;
    chosen = one.digest;
    drawn = null;
    show(outcome);
    if (failed) load(report, () => stagedReport(failed));
    refresh();
  }

  function actions(one) {
    const own = one.author === session.user.name;
    const bar = one.stale ? 'The rules in force have changed since this was staged, so its author must stage it again.'
      : own ? 'You staged this, so another operator must approve it.'
        : one.barred.includes(session.user.name) ? `You made ${one.author} or issued its token, or it did so for you, so another operator must approve this.`
          : !operator && 'Approving needs the role operator.';
    return h('div.row',
      button('Approve…', taking(() => approve(one.digest)), { class: 'primary', disabled: Boolean(bar) }),
      (own || operator) && button('Withdraw…', taking(() => withdraw(one))),
      bar && h('span.quiet', bar));
  }

  async function listStaged() {
    const staged = await get('/api/staged');
    const one = staged.find(each => each.digest === chosen) ?? staged.at(-1);
    const state = one ? `${one.digest} ${one.time} ${one.stale} ${one.needs_now}` : '';
    if (!failed && state !== drawn) {
      drawn = state;
      chosen = one?.digest;
      load(report, async () => {
        if (!one) return empty('A staged rule set’s check, scenarios, diff and impact appear here.');
        const whole = await get(path`/api/staged/${one.digest}`).catch(error => {
          drawn = null;
          throw error;
        });
        return stagedReport(whole, actions(whole));
      });
    }
    return table([
      ['Packs', each => [button(each.packs.join(', '), () => pick(each), { class: 'link' }), each.stale && [' ', badge('warn', 'stale')]]],
      ['By', each => each.author],
      ['From', each => each.effective, 'short'],
    ], staged, 'Nothing waits for approval.', each => ({ 'data-key': each.digest, class: !failed && each === one && 'chosen' }));
  }

  async function listPacks() {
    const step = (verb, id) => button(`${verb}…`, taking(() => change(verb, id, `${path`/api/packs/${id}`}/${verb.toLowerCase()}`)));
    return table([
      ['Pack', pack => [h('code', pack.id), pack.version && h('span.quiet', ` v${pack.version}`), h('small.quiet', pack.title)]],
      ['State', pack => badge(STATES[pack.state] ?? 'warn', words(pack.state))],
      ['', pack => operator && step(pack.state === 'suspended' ? 'Resume' : 'Suspend', pack.id), 'figure'],
    ], (await get('/api/rules')).packs, 'The venue has no packs.', pack => ({ 'data-key': pack.id }));
  }

  async function listHistory() {
    const newest = (await get('/api/rules/history')).reverse();
    const back = one => button('Roll back to this…', taking(() => change('Roll back', `to activation ${one.number}`, '/api/rollback', { to: String(one.number) })));
    return table([
      ['No.', one => one.number, 'figure'],
      ['Time', one => stamp(one.time), 'short'],
      ['Step', one => `${words(one.action)} ${one.subject}`],
      ['By', one => one.user],
      ['Reason', one => one.reason],
      ['Rule set', one => h('code', { title: one.digest }, digest(one.digest))],
      ['', one => one === newest[0] ? badge('good', 'in force') : operator && one.digest !== newest[0].digest && back(one), 'figure'],
    ], newest, '', one => ({ 'data-key': one.number }));
  }

  function refresh() {
    return Promise.all([[waiting, listStaged], [packs, listPacks], [past, listHistory]]
      .map(([element, build]) => load(element, build, { keep: true })));
  }

  poll(signal, REFRESH_MS, refresh);
  return h('div.sidebar',
    h('div.stack',
      panel('Staged', null, waiting),
      panel('Stage packs', null, hasRole('author') ? stageForm(pick) : empty('Staging needs the role author.')),
      panel('Packs', null, packs)),
    h('div.stack', outcome, panel('Report', null, report), panel('History', operator && button('Roll back one step…', taking(() => change('Roll back', '', '/api/rollback'))), past)));
}
