// Builds and updates elements. Strings only ever become text nodes, so markup in data stays text.

const HANDLERS = ['onclick', 'onchange', 'oninput', 'onsubmit'];

/** An element from `tag.class.class`, optional attributes, and children. Empty children are dropped. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value == null) continue;
    if (HANDLERS.includes(name)) element[name] = value;
    else if (name === 'class') classes.push(...[value].flat().filter(Boolean));
    else write(element, name, value === true ? '' : value);
  }
  if (classes.length) element.className = classes.join(' ');
  element.append(...nodes(rest));
  return element;
}

/**
 * Makes an element's children look like these, keeping the nodes that it can, so that focus, a
 * selection and a click under way all survive a refresh. A `data-key` ties a node to one thing.
 */
export function show(parent, ...children) {
  const fresh = nodes(children);
  const wanted = new Set(fresh.map(keyOf));
  const keyed = new Map();
  const plain = [];
  for (const old of [...parent.childNodes]) {
    if (keyOf(old) === undefined) plain.push(old);
    else if (wanted.has(keyOf(old))) keyed.set(keyOf(old), old);
    else old.remove();
  }
  const kept = fresh.map(node => {
    const old = keyOf(node) === undefined ? plain.shift() : keyed.get(keyOf(node));
    keyed.delete(keyOf(node));
    if (old?.nodeName === node.nodeName) return mend(old, node);
    old?.remove();
    return node;
  });
  [...plain, ...keyed.values()].forEach(old => old.remove());
  let place = parent.firstChild;
  for (const node of kept) {
    if (node === place) place = place.nextSibling;
    else parent.insertBefore(node, place);
  }
}

/** A chart that the venue drew. It is parsed in a document that runs nothing. */
export function drawing(markup) {
  return new DOMParser().parseFromString(markup, 'text/html').querySelector('svg');
}

function mend(old, fresh) {
  if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return old;
  }
  for (const name of old.getAttributeNames()) {
    // Whether a disclosure is open is the reader's choice.
    if (!fresh.hasAttribute(name) && name !== 'open') old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) write(old, name, value);
  }
  HANDLERS.forEach(name => { old[name] = fresh[name]; });
  show(old, [...fresh.childNodes]);
  return old;
}

// The content security policy bars style attributes, but not the object model.
function write(element, name, value) {
  if (name === 'style') element.style.cssText = value;
  else element.setAttribute(name, value);
}

function nodes(children) {
  return children.flat(Infinity)
    .filter(child => child || child === 0)
    .map(child => child instanceof Node ? child : document.createTextNode(child));
}

function keyOf(node) {
  return node.dataset?.key;
}
