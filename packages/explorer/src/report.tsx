import script from '#bundle';
import { FormalContext, type MiningOptions } from '@hassekit/concepts';
import { minSupportOf } from '@hassekit/concepts/internal';
import { GradedContext } from '@hassekit/fuzzy';
import type { Stored } from '@hassekit/io';
import type { LabelMode, Layout } from '@hassekit/render';
import { LAYOUTS } from '@hassekit/render/internal';
import { InputError } from '@hassekit/set';
import { quote, requireChoice } from '@hassekit/set/internal';
import { renderToString } from 'preact-render-to-string';
import { gradedReport } from './graded-report.js';
import { Analysis } from './model/analysis.js';
import { pictureOf } from './model/picture.js';
import { restored } from './model/saving.js';
import { contextFor, tableOf, type Work } from './model/state.js';
import { pageOf } from './page.js';
import { App, type PageData } from './ui/app.js';

/** What goes on the page. It bounds its own work, so there is no `limit`. */
export interface ReportOptions extends Omit<MiningOptions, 'limit'> {
  /** The heading of the page. */
  readonly title?: string;
  /** What the diagram's nodes show at first. The default goes by size. */
  readonly labels?: LabelMode;
  /** How the nodes are placed at first. Default: `layered`. */
  readonly layout?: Layout;
  /** For a graded context: whether extents are crisp. */
  readonly oneSided?: boolean;
  /** Remarks on how the table was read. */
  readonly notices?: readonly string[];
  /** The stored document that the context comes from, to take its layout and settings. */
  readonly saved?: Stored;
}

/** The page about a context. */
export interface Report {
  /** One HTML document that needs no other file and makes no request. */
  readonly html: string;
  /** One line with the numbers of objects, attributes, concepts and rules. */
  readonly summary: string;
}

function workOf<G, M>(context: FormalContext<G, M>, options: ReportOptions): Work {
  if (!(context instanceof FormalContext))
    throw new InputError(`A report needs a FormalContext, not ${quote(context)}.`);
  const { title = 'Concept lattice', notices = [], labels, layout, signal, onProgress } = options;
  const table = tableOf(context);
  const floor = minSupportOf(options);
  const saved = restored(options.saved, table.attributes.length);
  const settings = {
    ...saved.settings,
    labels: labels ?? saved.settings.labels,
    layout: requireChoice(layout ?? saved.settings.layout, LAYOUTS, 'layout'),
  };
  const analysis = new Analysis(contextFor(table), floor, { signal, onProgress });
  return {
    title,
    notices,
    table,
    floor,
    settings,
    findings: analysis.findings(),
    picture: pictureOf(analysis, settings, layout ? {} : saved.pins),
  };
}

function livePage(data: PageData): string {
  return pageOf(data.work?.title ?? 'hassekit playground', renderToString(<App {...data} />), {
    data,
    script,
  });
}

/**
 * Makes the interactive page of `context`: its diagram, cross table, concepts and rules. Where there is
 * too much to show, it starts with the best-supported part and says so. It also prints as a document.
 * The page of a graded context is only that document, and needs the whole lattice.
 */
export async function createReport<G, M>(
  context: FormalContext<G, M> | GradedContext<G, M>,
  options: ReportOptions = {},
): Promise<Report> {
  if (context instanceof GradedContext) return gradedReport(context as never, options);
  const work = workOf(context, options);
  return { html: livePage({ work }), summary: work.findings.summary };
}

/** The same page with no table, on which to drop a file. */
export function createPlayground(): string {
  return livePage({});
}

/**
 * The interactive diagram of `context` as an `iframe` element, to put in another page. It holds all that
 * it needs, and it is sandboxed, so neither page touches the other. Size it with the class `hassekit`.
 */
export async function createEmbedding<G, M>(
  context: FormalContext<G, M>,
  options: ReportOptions = {},
): Promise<string> {
  const work = workOf(context, options);
  return renderToString(
    <iframe
      class="hassekit"
      title={work.title}
      sandbox="allow-scripts"
      width="100%"
      height="600"
      srcdoc={livePage({ work, isEmbedded: true })}
    />,
  );
}
