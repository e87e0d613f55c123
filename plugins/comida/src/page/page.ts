import { counted, printable } from '@myshell/lib/text';
import { html, raw } from 'hono/html';
import prettyBytes from 'pretty-bytes';
import type { MirrorStatus, Status } from '../status.js';
import { ago, ahead, describeProgress } from '../words.js';
import { STYLE } from './style.js';

type Html = ReturnType<typeof html>;

// The server draws the page, so a browser only fetches it again and takes what differs.
export const SCRIPT = `
async function refresh() {
  try {
    const reply = await fetch(location.href, { cache: 'no-store', signal: AbortSignal.timeout(10000) });
    const fresh = new DOMParser().parseFromString(await reply.text(), 'text/html').querySelector('main');
    const shown = document.querySelector('main');
    if (shown.innerHTML !== fresh.innerHTML && getSelection().isCollapsed) shown.replaceWith(fresh);
    document.getElementById('offline').hidden = true;
  } catch {
    document.getElementById('offline').hidden = false;
  }
  setTimeout(refresh, 1000);
}
setTimeout(refresh, 1000);
`;

const TITLES = ['State', 'Size', 'Last success', 'Last error', 'Next run'];

/** A live page keeps itself current. One that is not has no script, and no time that would go stale. */
export async function renderPage({ mirrors }: Status, { live }: { live: boolean }): Promise<string> {
  const size = mirrors.reduce((sum, mirror) => sum + (mirror.size ?? 0), 0);
  const failed = mirrors.filter(({ state }) => state === 'failed').length;
  const summary = `${counted(mirrors.length, 'mirror')}, ${prettyBytes(size)}${failed ? `, ${failed} failed` : ''}.`;
  const note = live ? html`<a href="status.json">JSON</a>` : html`As of ${time(new Date().toISOString())}.`;
  // prettier-ignore
  const page = await html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mirrors</title>
<link rel="icon" href="data:,">
<style>${raw(STYLE)}</style>
<h1>Mirrors</h1>
${live && html`<p id="offline" role="alert" hidden>The server does not answer. This is the last that it said.</p>`}
<main>
<p>${summary} ${note}</p>
<table>
<thead><tr>${['Mirror', ...TITLES].map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
<tbody>${mirrors.map((mirror) => row(mirror, live))}</tbody>
</table>
</main>
${live && html`<script>${raw(SCRIPT)}</script>`}
</html>
`;
  return page.toString();
}

// prettier-ignore
function row(mirror: MirrorStatus, live: boolean): Html {
  const { name, source, state, progress, files, size, lastSuccess, lastError, nextRun, schedule } = mirror;
  const past = (moment: string): Html => time(moment, live ? ago(moment) : undefined);
  const message = lastError && html`<small class="${state === 'failed' ? state : ''}">${printable(lastError.message)}</small>`;
  const cells = [
    html`<b class="${state}">${state}</b>${progress && html`${bar(mirror)}<small>${describeProgress(progress)}</small>`}`,
    size !== null && html`${prettyBytes(size)}<small>${counted(files ?? 0, 'file')}</small>`,
    lastSuccess && past(lastSuccess),
    lastError && html`${past(lastError.time)}${message}`,
    schedule && html`${nextRun ? time(nextRun, live ? ahead(nextRun) : undefined) : '–'}<small>${schedule}</small>`,
  ];
  return html`
<tr><th scope="row">${name}<small>${printable(source)}</small></th>${cells.map(
    (cell, column) => html`<td data-title="${TITLES[column]}"><div>${cell || '–'}</div></td>`,
  )}</tr>`;
}

function bar({ name, progress }: MirrorStatus): Html {
  const amount = progress?.totalBytes && html`value="${progress.bytes}" max="${progress.totalBytes}"`;
  return html`<progress aria-label="${name}" ${amount || ''}></progress>`;
}

function time(moment: string, words?: string): Html {
  const exact = `${moment.slice(0, 16).replace('T', ' ')} UTC`;
  return html`<time datetime="${moment}" title="${exact}">${words ?? exact}</time>`;
}
