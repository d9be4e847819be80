// The grid of products against the flags and durations that the packs declare.

import { h } from './dom.js';
import { button, table } from './parts.js';

const FLAGS = { true: 'on', false: 'off' };

export function switches(grid, pick) {
  const heading = ({ name, description }) => {
    const [topic, ...rest] = name.split('.');
    return h('span', { title: description }, topic, rest.length > 0 && ['.', h('br'), rest.join('.')]);
  };
  return table([
    ['Product', product => [button(product.name, () => pick(product.code), { class: 'link' }), ' ', h('code.quiet', product.code)], 'short'],
    ...grid.columns.map((column, i) => [heading(column), product => cell(product.cells[i], product.code), 'switch']),
  ], grid.products, 'This venue lists no products; it takes any symbol.');
}

function cell({ value, on, cite, except, next }, code) {
  const brief = text => text.replace(`${code} `, '').replace(/true$|false$/, flag => FLAGS[flag]);
  return [
    h('span.setting', { class: on && 'on', title: cite }, FLAGS[value] ?? value),
    except.map(text => h('small.quiet', brief(text))),
    next && h('small.next', { title: next.cite }, `→ ${FLAGS[next.value] ?? next.value} from ${next.date}`, next.where && ` in ${brief(next.where)}`),
  ];
}
