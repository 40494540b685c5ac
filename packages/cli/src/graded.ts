// What the commands do with graded data.
import {
  type GradedBasis,
  GradedCanonicalBasis,
  type GradedConcept,
  GradedConceptLattice,
  type GradedContext,
  type GradedMiningOptions,
} from '@hassekit/fuzzy';
import { advising, GRADED_MEASURES, gradedMeasuresOf } from '@hassekit/fuzzy/internal';
import { MEASURE_NAMES } from '@hassekit/concepts/internal';
import { writeJson } from '@hassekit/io';
import { gradedConceptLines, gradedContextIn, startReading } from '@hassekit/io/internal';
import { NUMBERING } from '@hassekit/poset/internal';
import { GradedTable } from '@hassekit/render';
import * as render from '@hassekit/render/internal';
import { counted, printable } from '@hassekit/set/internal';
import { drawingLimit, drawn, isDrawing } from './drawing.js';
import { UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { DEFAULT_LIMITS, type OUTPUT_FORMATS } from './formats.js';
import { type Graded, searchOptions } from './input.js';

type FormatOf<C extends keyof typeof OUTPUT_FORMATS> = (typeof OUTPUT_FORMATS)[C][number];
type Measures = ReturnType<typeof gradedMeasuresOf>;
type Output = Iterable<string | Uint8Array>;

export const contextOf = async (loaded: Graded): Promise<GradedContext> =>
  gradedContextIn(loaded, startReading({}), {});

const FINE_GRADES = 21;
const FINE_LIMIT = 100_000;

/** On a fine chain a search may never end, so it is tried out first, unless --limit is given. */
function requireFeasible(
  context: GradedContext,
  oneSided: boolean | undefined,
  { limit }: Flags,
): void {
  if (limit === undefined && context.chain.grades.length > FINE_GRADES)
    advising(() => context.countConcepts({ oneSided, limit: FINE_LIMIT }));
}

function optionsOf(context: GradedContext, flags: Flags): GradedMiningOptions {
  return { ...searchOptions(context, flags, 'concepts'), oneSided: flags.oneSided };
}

function measureNames({ measures }: Flags): (typeof GRADED_MEASURES)[number][] | undefined {
  return measures?.length === MEASURE_NAMES.length ? [...GRADED_MEASURES] : (measures as never);
}

function lineOf(concept: GradedConcept, measures: Measures): string {
  const values = Object.entries(measures).map(
    ([name, of]) => `  ${name} ${render.rounded(of(concept))}`,
  );
  return printable(String(concept)) + values.join('');
}

function* mapped<T>(
  items: Iterable<T>,
  write: (item: T, index: number) => string,
): Generator<string> {
  let index = 0;
  for (const item of items) yield write(item, index++);
}

export async function concepts(
  loaded: Graded,
  to: FormatOf<'concepts'>,
  flags: Flags,
): Promise<Output> {
  const context = await contextOf(loaded);
  const options = optionsOf(context, flags);
  requireFeasible(context, flags.oneSided, flags);
  if (flags.count) return [`${context.countConcepts(options)}\n`];
  const names = measureNames(flags);
  const whole = names && GradedConceptLattice.fromContext(context, options);
  const measures = whole ? gradedMeasuresOf(whole, names) : {};
  const found = context.concepts(options);
  if (to === 'jsonl') return gradedConceptLines(found, context.logic, measures);
  if (to === 'text') return mapped(found, (concept) => `${lineOf(concept, measures)}\n`);
  const table = render.gradedConceptTable(found, measures, to === 'csv' ? String : render.rounded);
  return render.writeTable(render.withLogic(table, context.logic), to);
}

export async function lattice(
  loaded: Graded,
  to: FormatOf<'lattice'>,
  flags: Flags,
): Promise<Output> {
  const context = await contextOf(loaded);
  const isDrawn = !flags.count && isDrawing(to);
  const isStored = loaded.kind === 'graded-lattice' && !flags.minSupport && !flags.oneSided;
  const stored = isStored ? loaded : undefined;
  const limit = isDrawn && !flags.minSupport ? drawingLimit(to, flags) : flags.limit;
  const found =
    stored?.lattice ??
    GradedConceptLattice.fromContext(context, { ...optionsOf(context, flags), limit });
  if (flags.count) return [`${found.size} ${found.cover.size}\n`];
  if (isDrawn) return drawn(found, to, flags, stored?.layout);
  const names = measureNames(flags) ?? stored?.measures ?? [];
  if (to === 'json') return writeJson(found, { measures: names, layout: stored?.layout });
  const measures = gradedMeasuresOf(found, names);
  const { up } = found[NUMBERING]().hasse;
  const width = String(found.size - 1).length;
  const heading = `${counted(found.size, 'concept')}, ${counted(found.cover.size, 'edge')}, ${context.logic} logic\n`;
  return mapped(found, (concept, i) => {
    const line = `${String(i).padStart(width)}  ${lineOf(concept, measures)}`;
    return i === 0 ? `${heading}${line}\n` : `${line}  below ${up.at(i).join(', ')}\n`;
  });
}

export async function rules(loaded: Graded, to: FormatOf<'rules'>, flags: Flags): Promise<Output> {
  const { basis: kind = 'canonical', check, minConfidence, maxPremises, simplify } = flags;
  if (kind !== 'canonical' || check || minConfidence !== undefined || maxPremises !== undefined)
    throw new UsageError('Graded data has the canonical basis only, and no --check.');
  if (to === 'implications') throw new UsageError('That format has no degrees. Use --to json.');
  const mined = (context: GradedContext): GradedBasis => {
    requireFeasible(context, true, flags);
    return new GradedCanonicalBasis(context, {
      ...searchOptions(context, flags, 'rules'),
      limit: flags.limit ?? DEFAULT_LIMITS.rules,
    });
  };
  const isStored = loaded.kind === 'graded-rules' && !flags.basis && !flags.minSupport;
  const given = isStored ? loaded.basis : mined(await contextOf(loaded));
  const basis = simplify ? given.simplify({ steps: simplify }) : given;
  if (flags.count) return [`${basis.size}\n`];
  if (to === 'json') return writeJson(basis);
  const labelled = render.labelledRules(basis);
  if (to === 'text') return render.ruleText(labelled);
  const table = render.ruleTable(labelled, to === 'csv' ? String : render.percent);
  return render.writeTable(
    basis.context ? render.withLogic(table, basis.context.logic) : table,
    to,
  );
}

export async function convert(loaded: Graded, to: FormatOf<'convert'>): Promise<Output> {
  if (to === 'json')
    return writeJson(loaded.kind === 'graded-rules' ? loaded.basis : await contextOf(loaded));
  if (to !== 'csv') throw new UsageError('That format has no degrees. Use --to json or csv.');
  return [new GradedTable(await contextOf(loaded)).toCSV()];
}
