import { FormalContext, type MiningOptions } from '@hassekit/concepts';
import type { LabelMode } from '@hassekit/render';
import { InputError } from '@hassekit/set';
import { counted, quote } from '@hassekit/set/internal';
import { analyse, type Analysis, MOST_COUNTED } from './analysis.js';
import { Html, html } from './html.js';
import { conceptSection, diagramSection, ruleSection, tableSection } from './sections.js';
import { STYLE } from './style.js';

/** What goes on the page. It bounds its own work, so there is no `limit`. */
export interface ReportOptions extends Omit<MiningOptions, 'limit'> {
  /** The heading of the page. */
  readonly title?: string;
  /** What the diagram's nodes show. Default: `reduced`, or `attributes` for a cut lattice. */
  readonly labels?: LabelMode;
  /** Remarks on how the table was read, to show under the heading. */
  readonly notices?: readonly string[];
}

/** The page about a context. */
export interface Report {
  /** One HTML document that needs no other file and makes no request. */
  readonly html: string;
  /** One line with the numbers of objects, attributes, concepts and rules. */
  readonly summary: string;
}

/**
 * Makes a page with the diagram, the cross table, the concepts and the canonical basis of `context`.
 * Where there is too much to show, it keeps the best-supported part and says so.
 */
export async function createReport<G, M>(
  context: FormalContext<G, M>,
  options: ReportOptions = {},
): Promise<Report> {
  if (!(context instanceof FormalContext)) {
    throw new InputError(`A report needs a FormalContext, not ${quote(context)}.`);
  }
  const {
    title = 'Concept lattice',
    labels,
    notices = [],
    minSupport = 0,
    signal,
    onProgress,
  } = options;
  const analysis = analyse(context, minSupport, { signal, onProgress });
  const summary = summarise(analysis);
  const sections: [id: string, heading: string, content: Html][] = [
    ['diagram', 'Diagram', await diagramSection(analysis, labels)],
    ['table', 'Cross table', tableSection(context)],
    ['concepts', 'Concepts', conceptSection(analysis)],
    ['rules', 'Rules', ruleSection(analysis)],
  ];
  const page = html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>${title}</title>
    <style>${new Html(STYLE)}</style>
    </head>
    <body>
    <header>
    <h1>${title}</h1>
    <p class="summary">${summary}</p>
    ${notices.length > 0 && html`<details class="cut" open><summary>How the table was read</summary><ul>${notices.map((notice) => html`<li>${notice}</li>`)}</ul></details>`}
    <nav>${sections.map(([id, heading]) => html`<a href="#${id}">${heading}</a> `)}</nav>
    </header>
    ${sections.map(
      ([id, heading, content]) => html`<section id="${id}"><h2>${heading}</h2>${content}</section>
    `,
    )}
    </body>
    </html>
  `;
  return { html: page.source, summary };
}

function summarise<G, M>({
  context,
  minSupport,
  conceptCount,
  listed,
  basis,
}: Analysis<G, M>): string {
  const cut = (least: number): string =>
    least > 0 ? ` with at least ${counted(least, 'object')}` : '';
  const concepts =
    conceptCount === undefined
      ? `more than ${counted(MOST_COUNTED, 'concept')}`
      : counted(conceptCount, 'concept');
  return [
    counted(context.objects.size, 'object'),
    counted(context.attributes.size, 'attribute'),
    concepts + cut(minSupport),
    ...(listed.minSupport === 0 ? [counted(listed.cover.size, 'edge')] : []),
    counted(basis.size, 'rule') + cut(basis.minSupport),
  ].join(', ');
}
