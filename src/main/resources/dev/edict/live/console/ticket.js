// The order ticket: every type of order, crosses and requests for quotes.

import { poll, session } from './api.js';
import { declaredControl, declaredFields } from './declared-fields.js';
import { h, show } from './dom.js';
import { eventLine } from './event-line.js';
import { sentence } from './format.js';
import { failure, field, filled, form, input, panel, select } from './parts.js';
import { trade } from './trading.js';

const MOST_LINES = 4;
const RULES_MS = 1000;

const isOrder = row => row.action === 'new';
const isCross = row => row.action === 'cross';
const isPriced = row => isCross(row) || (isOrder(row) && ['limit', 'stop-limit'].includes(row.type));
const notRfq = row => row.action !== 'rfq';
const always = () => true;

export function ticket(signal, heard) {
  const decimal = { inputmode: 'decimal', required: true };
  // Each field, with the rows that it applies to.
  const main = [
    [always, 'Request', select('action', [['new', 'Order'], ['cross', 'Cross'], ['rfq', 'Request for quotes']])],
    [always, 'Instrument', input('instrument', { required: true })],
    [isOrder, 'Side', select('side', [['buy', 'Buy'], ['sell', 'Sell']])],
    [isOrder, 'Type', select('type', [['limit', 'Limit'], ['market', 'Market'], ['stop-limit', 'Stop-limit'], ['stop', 'Stop']])],
    [always, 'Quantity', input('quantity', { inputmode: 'numeric', required: true })],
    [isPriced, 'Price', input('price', decimal)],
    [row => isOrder(row) && row.type?.startsWith('stop'), 'Stop price', input('stop_price', decimal)],
    [isOrder, 'Time in force', select('tif', [['day', 'Day'], ['gtc', 'Till cancelled'], ['gtd', 'Till a date'], ['ioc', 'Immediate or cancel'], ['fok', 'Fill or kill']])],
    [row => isOrder(row) && row.tif === 'gtd', 'Expires', input('expires', { type: 'date', required: true })],
    [row => isOrder(row) && row.type === 'limit', 'Shown (reserve)', input('display', { inputmode: 'numeric', placeholder: 'all' })],
    [notRfq, 'Account', input('account')],
    [isCross, 'Seller’s account', input('contra_account')],
  ];
  const more = [
    [notRfq, 'Id', input('id', { placeholder: 'automatic' })],
    [notRfq, 'Group', input('group')],
    [isCross, 'Selling trader', input('contra_trader', { placeholder: 'you' })],
    [isCross, 'Agreed at', input('agreed', { placeholder: 'yyyy-mm-ddThh:mm:ss' })],
    [isOrder, 'Arrangement', input('arrangement')],
    [row => isCross(row) || (isOrder(row) && row.arrangement), 'Basis', select('basis', ['pre-execution', 'discretion', 'price-time'])],
  ];
  let declared = [];
  let declaredUnder = '';
  const laidOut = fields => h('div.fields', fields.map(([, label, control]) => field(label, control)));
  const answer = h('div.lines', { id: 'answer', 'aria-live': 'polite' });
  const go = h('button.primary');
  const usual = laidOut(main);
  const element = form('.pad.stack', submit, usual, h('details', h('summary', 'More'), laidOut(more)), go, answer);
  const control = name => element.elements.namedItem(name);

  function adapt() {
    const row = Object.fromEntries([...main, ...more].map(([, , one]) => [one.name, one.value]));
    for (const [applies, , one] of [...main, ...more, ...declared]) {
      one.disabled = one.parentElement.hidden = !applies(row);
    }
    const { action, side, quantity, instrument, price } = filled(element);
    const verb = { new: side === 'buy' ? 'Buy' : 'Sell', cross: 'Cross', rfq: 'Ask for quotes on' }[action];
    show(go, [verb, quantity, instrument, price && `at ${price}`].filter(Boolean).join(' '));
  }

  async function submit(row) {
    show(answer);
    try {
      const events = (await trade(row, heard)).filter(event => event.event !== 'finding');
      show(answer, events.slice(0, MOST_LINES).map(eventLine),
        events.length > MOST_LINES && h('p.quiet', `and ${events.length - MOST_LINES} more`));
    } catch (error) {
      show(answer, failure(error), !error.status && h('p.quiet', 'Sending it again unchanged cannot double it.'));
    }
  }

  function fill(values) {
    Object.entries(values).forEach(([name, value]) => { control(name).value = value; });
    adapt();
  }

  /** The packs' own fields follow the usual ones, and keep what was typed when the rules change. */
  async function followRules() {
    const ruleSet = session.status.rule_set;
    const fields = ruleSet !== declaredUnder && await declaredFields('order').catch(() => null);
    if (!fields) return;
    const typed = filled(element);
    declared.forEach(([, , one]) => one.parentElement.remove());
    declared = fields.map(one => [notRfq, sentence(one.name.replaceAll('_', ' ')).slice(0, -1), declaredControl(one, typed[one.name])]);
    usual.append(...declared.map(([, label, one]) => field(label, one)));
    declaredUnder = ruleSet;
    adapt();
  }

  poll(signal, RULES_MS, followRules);
  element.oninput = element.onchange = adapt;
  adapt();
  return {
    element: Object.assign(panel('Ticket', null, element), { id: 'ticket' }),
    setInstrument: instrument => {
      fill({ instrument, price: '', stop_price: '' });
      show(answer);
    },
    setPrice: price => fill({ [control('price').disabled ? 'stop_price' : 'price']: price }),
  };
}
