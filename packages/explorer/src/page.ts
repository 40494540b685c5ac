import { escapeHtml } from '@hassekit/render/internal';
import type { Work } from './model/state.js';
import { STYLE } from './style.js';

/** Nothing may be fetched: scripts and styles are in the page, and the worker and the pictures are made by it. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; img-src data:";

/** What the script of a page starts from, beside the stored study. */
export interface PageData {
  readonly work?: Omit<Work, 'study'>;
  readonly isEmbedded?: boolean;
}

const jsonElement = (id: string, json: string): string =>
  `<script type="application/json" id="${id}">${json.replaceAll('<', '\\u003c')}</script>`;

/** A whole document around `body`, which is markup. */
export function pageOf(
  title: string,
  body: string,
  data: PageData,
  study: string,
  script: string,
): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<div id="app">${body}</div>
${jsonElement('data', JSON.stringify(data))}
${jsonElement('study', study)}
<script>${script}</script>
</body>
</html>
`;
}
