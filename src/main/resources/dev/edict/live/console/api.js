// Calls the venue's HTTP API with the session's cookie and CSRF token.

const READ_PATIENCE_MS = 15_000;

/** Who is signed in, the venue's last status, and what to do when the session ends. */
export const session = { user: null, status: null, onEnded: () => {} };

/** A refusal by the API. Its status is 0 if no answer came. */
export class Fault extends Error {
  constructor(status, body) {
    super(body.message ?? `the venue answered ${status}`);
    this.status = status;
    this.body = body;
  }
}

export function hasRole(...roles) {
  return roles.some(role => session.user.roles.includes(role));
}

/** Joins a path's parts, escaping those that are substituted. */
export function path(parts, ...values) {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** A `patient` read waits for as long as the venue takes. */
export function get(route, query = {}, { patient = false } = {}) {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  return call(given.size ? `${route}?${given}` : route, patient ? {} : { signal: AbortSignal.timeout(READ_PATIENCE_MS) });
}

export function send(method, route, body = {}, headers = {}) {
  return call(route, {
    method,
    body: JSON.stringify(body),
    headers: { 'Content-Type': 'application/json', 'X-CSRF-Token': session.user?.csrf_token ?? '', ...headers },
  });
}

/** Runs a task now and after each pause, one at a time, while the tab is shown and until `signal`. */
export function poll(signal, pauseMs, task) {
  const turn = async first => {
    if (signal.aborted) return;
    try {
      if (first || !document.hidden) await task();
    } finally {
      setTimeout(turn, pauseMs, false);
    }
  };
  turn(true);
}

async function call(route, options) {
  let response, body;
  try {
    response = await fetch(route, options);
    body = await response.json();
  } catch {
    const doubt = options.method ? ', so whether it acted on this is not known' : '';
    throw new Fault(0, { message: `the venue did not answer${doubt}` });
  }
  if (response.ok) return body;
  // Signing in from another tab replaces the cookie, and with it the CSRF token.
  if (session.user && (response.status === 401 || body.error === 'bad-csrf-token')) session.onEnded();
  throw new Fault(response.status, body);
}
