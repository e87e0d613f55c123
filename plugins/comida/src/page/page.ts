import { counted, printable } from '@myshell/lib/text';
import { html, raw } from 'hono/html';
import prettyBytes from 'pretty-bytes';
import type { MirrorStatus, Status } from '../status.js';
import { ago, ahead, describeProgress } from '../words.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

type Html = ReturnType<typeof html>;

const TITLES = ['State', 'Size', 'Last success', 'Last error', 'Next run'];
const WORTH_COUNTING = {
  failed: 'failed',
  interrupted: 'interrupted',
  syncing: 'syncing',
  new: 'never synced',
};
// prettier-ignore
const EMPTY = html`<section>Add one in a terminal, and fill it:
<pre>comida add NAME SOURCE TARGET
comida sync NAME</pre></section>`;

interface View {
  /** A live page keeps itself current. One that is not has no script, and no time that would go stale. */
  live: boolean;
  /** Since when the server cannot read its config. */
  configBrokenSince?: string;
}

export async function renderPage({ mirrors }: Status, { live, configBrokenSince }: View): Promise<string> {
  const note = live ? html`<a href="status.json">JSON</a>` : html`As of ${time(new Date().toISOString())}.`;
  // prettier-ignore
  const page = await html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mirrors</title>
<link rel="icon" href="data:,">
<style>${raw(STYLE)}</style>
${live && html`<p id="offline" class="notice" role="alert" hidden></p>`}
<h1>Mirrors</h1>
<main><div>${configBrokenSince && html`<p class="notice">The config has had an error since ${time(configBrokenSince)},
so the last good one is in use. <code>comida status</code> names the error.</p>`}</div>
<p><span>${summary(mirrors)}</span> ${note}</p>
${mirrors.length === 0 ? EMPTY : html`<table>
<thead><tr>${['Mirror', ...TITLES].map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
<tbody>${mirrors.map((mirror) => row(mirror, live))}</tbody>
</table>`}
</main>
${live && html`<script>${raw(SCRIPT)}</script>`}
</html>
`;
  return page.toString();
}

// prettier-ignore
function summary(mirrors: MirrorStatus[]): Html {
  if (mirrors.length === 0) return html`There are no mirrors yet.`;
  const size = mirrors.reduce((sum, mirror) => sum + (mirror.size ?? 0), 0);
  const counts = Object.entries(WORTH_COUNTING).map(([state, words]) => {
    const count = mirrors.filter((mirror) => mirror.state === state).length;
    return count > 0 && html`, <b class="${state}">${count} ${words}</b>`;
  });
  return html`${counted(mirrors.length, 'mirror')}, ${prettyBytes(size)}${counts}.`;
}

// prettier-ignore
function row(mirror: MirrorStatus, live: boolean): Html {
  const { name, source, state, progress, files, size, lastSuccess, lastError, nextRun, schedule } = mirror;
  const past = (moment: string): Html => time(moment, live ? ago(moment) : undefined);
  const message = lastError && html`<small class="${state === 'failed' ? state : ''}">${printable(lastError.message)}</small>`;
  const isBehind = state === 'failed' || state === 'interrupted';
  const behind = isBehind && html`<small>${lastSuccess ? html`last in step ${past(lastSuccess)}` : 'never in step'}</small>`;
  const cells = [
    html`<b class="${state}">${state}</b>${progress ? html`${bar(mirror)}<small>${describeProgress(progress)}</small>` : behind}`,
    size !== null && html`${prettyBytes(size)}<small>${counted(files ?? 0, 'file')}</small>`,
    lastSuccess && past(lastSuccess),
    lastError && html`${past(lastError.time)}${message}`,
    schedule ? html`${nextRun ? time(nextRun, live ? ahead(nextRun) : undefined) : '–'}<small>${schedule}</small>` : 'no schedule',
  ];
  return html`<tr data-name="${name}"><th scope="row">${name}<small>${printable(source)}</small></th>${cells.map(
    (cell, column) => html`<td data-title="${TITLES[column]}" class="${cell ? '' : 'empty'}"><div>${cell || '–'}</div></td>`,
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
