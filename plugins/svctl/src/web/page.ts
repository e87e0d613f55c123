import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Page {
  html: string;
  /** The page for a wrong token. */
  refusal: string;
  /** A Content-Security-Policy that allows the page's own script and style, and nothing else. */
  policy: string;
}

/** Joins the page's files into one, so that no route need be open to those without the token. */
export function loadPage(folder: string): Page {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const [script, style] = [read('page.js'), read('page.css')];
  const styled = (name: string): string =>
    read(name).replace('<style></style>', () => `<style>${style}</style>`);
  return {
    refusal: styled('refused.html'),
    html: styled('page.html').replace(
      '<script type="module"></script>',
      () => `<script type="module">${script}</script>`,
    ),
    policy: [
      `default-src 'none'`,
      `script-src ${hashOf(script)}`,
      `style-src ${hashOf(style)}`,
      `img-src data:`,
      `connect-src 'self'`,
      `frame-ancestors 'none'`,
    ].join('; '),
  };
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
