/* global document, location */
const token = new URLSearchParams(location.search).get('token');
const table = document.querySelector('table');
const UNITS = { d: 86400, h: 3600, m: 60, s: 1 };
const UNDER_WAY = { up: 'starting…', down: 'stopping…', restart: 'restarting…' };
const OVERDUE = { up: 'did not start', down: 'did not stop', restart: 'did not restart' };
// Rows are kept and updated in place, so that a refresh never takes away a click or the focus.
const rows = new Map();
// By name: why the last order could not be given.
const refusals = new Map();
let lastAnswer = new Date();
let ordersGiven = 0;

async function ask(method, route) {
  const response = await fetch(`/service/${route}`, {
    method,
    headers: { Authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(method === 'GET' ? 5000 : 10_000),
  });
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

async function order(name, action) {
  const row = rows.get(name);
  ordersGiven++;
  refusals.delete(name);
  row.dataset.tone = 'busy';
  write('.state', UNDER_WAY[action], row);
  try {
    await ask('POST', `${action}/${encodeURIComponent(name)}`);
  } catch (error) {
    refusals.set(name, error.status ? error.message : `The server did not confirm "${action}".`);
  }
  await refresh();
}

async function refresh() {
  const ordersBefore = ordersGiven;
  try {
    const statuses = await ask('GET', 'status');
    // An answer from before a click would undo what the click has shown.
    if (ordersGiven === ordersBefore) show(statuses);
    lastAnswer = new Date();
    write('#connection', '');
    document.body.classList.remove('stale');
    document.title = 'Services';
  } catch (error) {
    write('#connection', `Out of date since ${lastAnswer.toLocaleString()}. ${adviceOn(error)}`);
    document.body.classList.add('stale');
    document.title = 'Services (out of date)';
    for (const button of table.querySelectorAll('button')) button.disabled = true;
  }
}

function adviceOn({ status, message }) {
  if (status === 401)
    return 'The server has been started anew, with another token. Open the address that "svctl serve" printed.';
  if (status) return `The server says: ${message}`;
  return 'The server does not answer. Start "svctl serve" again, and open the address that it prints.';
}

function show(statuses) {
  const names = new Set(statuses.map(({ name }) => name));
  for (const [name, row] of rows) {
    if (names.has(name)) continue;
    row.remove();
    rows.delete(name);
  }
  statuses.forEach((status, index) => fill(rows.get(status.name) ?? addRow(status.name, index), status));
  write('#summary', summary(statuses));
}

function summary(statuses) {
  if (statuses.length === 0)
    return 'There are no services. Name one, as in "svctl serve ./web", or set SVDIR.';
  const up = statuses.filter(({ state }) => state === 'up').length;
  const troubled = statuses.filter(troubleOf).length;
  const attention = troubled > 0 ? ` ${troubled} ${troubled === 1 ? 'needs' : 'need'} attention.` : '';
  return `${up} of ${statuses.length} up.${attention}`;
}

function addRow(name, index) {
  const row = document.querySelector('template').content.firstElementChild.cloneNode(true);
  write('.name', name, row);
  for (const button of row.querySelectorAll('button')) {
    button.ariaLabel = `${button.textContent} ${name}`;
    button.addEventListener('click', () => order(name, button.value));
  }
  rows.set(name, row);
  const [body] = table.tBodies;
  return body.insertBefore(row, body.rows[index] ?? null);
}

function fill(row, status) {
  const { error, pid, uptime } = status;
  const [word, tone] = stateOf(status);
  row.dataset.tone = tone;
  write('.state', word, row);
  write('.pid', String(pid ?? ''), row);
  write('.uptime', error ? '' : duration(uptime), row);
  write('.trouble', troubleOf(status), row);
  write('.remarks', error ? '' : remarks(status), row);
  for (const button of row.querySelectorAll('button')) button.disabled = Boolean(error);
}

/** The word for a service's state, and its tone. Only one that runs as it should is green. */
function stateOf({ error, pending, state, want, paused }) {
  if (error) return ['unknown', 'bad'];
  if (pending)
    return pending.overdue ? [OVERDUE[pending.action], 'bad'] : [UNDER_WAY[pending.action], 'busy'];
  if (state === 'down') return ['down', want === 'up' ? 'bad' : 'quiet'];
  if (paused) return ['paused', 'busy'];
  return [state, state === 'up' ? 'good' : 'busy'];
}

function troubleOf(status) {
  const { name, error, pending, state, want, logger } = status;
  if (error) return error;
  const all = [
    refusals.get(name),
    pending?.overdue && causeOfDelay(status),
    !pending && state === 'down' && want === 'up' && 'It has ended, and is being started again.',
    logger === 'down' && 'Its logger is down.',
  ];
  return all.filter(Boolean).join(' ');
}

function causeOfDelay({ name, pending, state, pid, uptime }) {
  const waited = duration(pending.seconds);
  if (state === 'finish') return `Its finish script still runs after ${waited}.`;
  if (
    pending.action === 'down' ||
    (pending.action === 'restart' && state === 'up' && uptime >= pending.seconds)
  )
    return `Pid ${pid} still runs ${waited} after TERM. "svctl kill ${name}" ends it.`;
  return state === 'up' && uptime > 2 ? 'It runs, but its check script fails.' : 'It keeps ending.';
}

function remarks({ state, want, normallyUp }) {
  const isUp = state !== 'down';
  const normally = `normally ${normallyUp ? 'up' : 'down'}`;
  const all = [isUp !== (want === 'up') && `want ${want}`, isUp !== normallyUp && normally];
  return all.filter(Boolean).join(', ');
}

function duration(seconds) {
  const parts = Object.entries(UNITS).map(([unit, size]) => {
    const count = Math.floor(seconds / size);
    seconds %= size;
    return count > 0 && count + unit;
  });
  return parts.filter(Boolean).slice(0, 2).join(' ') || '0s';
}

function write(selector, text, parent = document) {
  const element = parent.querySelector(selector);
  if (element.textContent !== text) element.textContent = text;
}

for (;;) {
  await refresh();
  await new Promise((resolve) => setTimeout(resolve, 1000));
}
