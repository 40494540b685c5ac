import { escapeHtml } from '@hassekit/render/internal';
import { STYLE } from './style.js';

/** Nothing may be fetched: scripts and styles are in the page, and the worker and the pictures are made by it. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; worker-src blob:; img-src data:";

/** A whole document around `body`, which is markup. A live page also has its data and its script. */
export function pageOf(
  title: string,
  body: string,
  live?: { data: object; script: string },
): string {
  const scripts = live
    ? `<script type="application/json" id="data">${JSON.stringify(live.data).replaceAll('<', '\\u003c')}</script>\n<script>${live.script}</script>\n`
    : '';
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
${scripts}</body>
</html>
`;
}
