import script from '#bundle';
import { Study } from '@hassekit/analysis';
import { cutsOf, DATA, Overview, sourceIn, studyOf } from '@hassekit/analysis/internal';
import { FormalContext, type MiningOptions } from '@hassekit/concepts';
import { GradedContext } from '@hassekit/fuzzy';
import type { Stored } from '@hassekit/io';
import { startReading } from '@hassekit/io/internal';
import type { LabelMode, Layout } from '@hassekit/render';
import { LABEL_MODES, LAYOUTS } from '@hassekit/render/internal';
import { InputError } from '@hassekit/set';
import { quote, requireChoice } from '@hassekit/set/internal';
import { renderToString } from 'preact-render-to-string';
import { findingsOf } from './model/findings.js';
import { pictureOf } from './model/picture.js';
import { documentOf, requestFor, type Work } from './model/state.js';
import { pageOf } from './page.js';
import { App } from './ui/app.js';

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

/** A study, or a table that stands for one. */
export type ReportSource<G, M> = Study | FormalContext<G, M> | GradedContext<G, M>;

function studyFor<G, M>(
  source: ReportSource<G, M>,
  { saved, minSupport, labels, layout, oneSided }: ReportOptions,
): Study {
  if (!(
    source instanceof Study ||
    source instanceof FormalContext ||
    source instanceof GradedContext
  ))
    throw new InputError(`A report needs a Study or a FormalContext, not ${quote(source)}.`);
  let study = source instanceof Study ? source : Study.from(source);
  if (saved?.kind === 'lattice' || saved?.kind === 'context') {
    const stored = studyOf(sourceIn(saved, startReading({})), []);
    study = study.with({ ...stored.choices, ...cutsOf(stored[DATA]) });
  }
  const given = {
    minSupport,
    labels: labels && requireChoice(labels, LABEL_MODES, 'labels'),
    layout: layout && requireChoice(layout, LAYOUTS, 'layout'),
    oneSided: study.choices.logic && oneSided,
  };
  return study.with(
    Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  );
}

function workOf<G, M>(source: ReportSource<G, M>, options: ReportOptions): Work {
  const { title = 'Concept lattice', notices, signal, onProgress } = options;
  const request = requestFor(studyFor(source, options), title, notices);
  const { data, minSupport } = request.study[DATA];
  const overview = new Overview(data, minSupport, { signal, onProgress });
  return {
    ...request,
    findings: findingsOf(request.study, overview),
    picture: pictureOf(request.study, overview, request.settings, request.pins),
  };
}

function livePage(work?: Work, isEmbedded?: boolean): string {
  const stored = work && { ...work, pins: undefined, study: JSON.parse(documentOf(work.study)) };
  const body = renderToString(<App work={work} isEmbedded={isEmbedded} />);
  return pageOf(work?.title ?? 'hassekit playground', body, { work: stored, isEmbedded }, script);
}

/**
 * Makes the interactive page of a study or a context: its diagram, cross table, concepts and rules. Where
 * there is too much to show, it starts with the table's groups, or with the explanation of a study's target. It also prints as a
 * document. For graded data it needs the whole lattice.
 */
export async function createReport<G, M>(
  context: ReportSource<G, M>,
  options: ReportOptions = {},
): Promise<Report> {
  const work = workOf(context, options);
  return { html: livePage(work), summary: work.findings.summary };
}

/** The same page with no table, on which to drop a file. */
export function createPlayground(): string {
  return livePage();
}

/**
 * The interactive diagram of `context` as an `iframe` element, to put in another page. It holds all that
 * it needs, and it is sandboxed, so neither page touches the other. Size it with the class `hassekit`.
 */
export async function createEmbedding<G, M>(
  context: ReportSource<G, M>,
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
      srcdoc={livePage(work, true)}
    />,
  );
}
