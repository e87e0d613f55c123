/* global document, location */
const token = new URLSearchParams(location.search).get('token');
const table = document.querySelector('table');
const UNITS = { d: 86400, h: 3600, m: 60, s: 1 };
// Rows are kept and updated in place, so that a refresh never takes away a click or the focus.
const rows = new Map();

async function ask(method, route) {
  const response = await fetch(`/service/${route}`, {
    method,
    headers: { Authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(10_000),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

async function order(name, action) {
  try {
    write('#problem', '');
    await ask('POST', `${action}/${encodeURIComponent(name)}`);
  } catch (error) {
    write('#problem', error.message);
  }
  await refresh();
}

async function refresh() {
  try {
    const statuses = await ask('GET', 'status');
    show(statuses);
    write('#connection', statuses.length > 0 ? '' : 'There are no services.');
    table.classList.remove('stale');
  } catch (error) {
    write('#connection', `No answer from svctl serve: ${error.message}`);
    table.classList.add('stale');
  }
}

function show(statuses) {
  const names = new Set(statuses.map(({ name }) => name));
  for (const [name, row] of rows) {
    if (names.has(name)) continue;
    row.remove();
    rows.delete(name);
  }
  statuses.forEach((status, index) => fill(rows.get(status.name) ?? addRow(status.name, index), status));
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
  const { error, state = 'unknown', pid, uptime } = status;
  row.dataset.state = state;
  write('.state', state, row);
  write('.pid', String(pid ?? ''), row);
  write('.uptime', error ? '' : duration(uptime), row);
  write('.remarks', error ?? remarks(status), row);
  for (const button of row.querySelectorAll('button')) button.disabled = Boolean(error);
}

function remarks({ state, want, paused, normallyUp }) {
  const isUp = state !== 'down';
  const normally = `normally ${normallyUp ? 'up' : 'down'}`;
  const all = [
    paused && 'paused',
    isUp !== (want === 'up') && `want ${want}`,
    isUp !== normallyUp && normally,
  ];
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
