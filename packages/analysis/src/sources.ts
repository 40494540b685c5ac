// Whatever a study can start from, as a table, the choices that came with it, and results that are known.
import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { contextOf, INCIDENCE, isOfItsContext, PLACES } from '@hassekit/concepts/internal';
import { type GradedBasis, GradedConceptLattice, GradedContext } from '@hassekit/fuzzy';
import { TABLE } from '@hassekit/fuzzy/internal';
import type { Positions, StoredMeasures, Table } from '@hassekit/io';
import {
  type Content,
  type Fields,
  fromRecords,
  isTable,
  type Reading,
  readRecords,
  tableIn,
  tableOfContext,
  tableOfDegrees,
} from '@hassekit/io/internal';
import { FiniteUniverse, InputError } from '@hassekit/set';
import { isIterable, isPlainObject, isPoint, label, quote } from '@hassekit/set/internal';
import type { Placement, StudyChoices } from './choices.js';
import type { Poset } from './data/data.js';
import { storedSource } from './storing.js';

/** What a study can be made of. A record is a row: its fields are the columns. */
export type StudySource<G = string, M = string> =
  Iterable<object> | Table | FormalContext<G, M> | ConceptLattice<G, M> | GradedContext<G, M>;

/** Results that came with the table. They hold only as long as the choices that came with it. */
export interface Known {
  readonly graded?: GradedContext;
  /** The concepts that strategies led to. */
  readonly family?: ConceptLattice;
  readonly lattice?: Poset;
  readonly measures?: StoredMeasures | readonly ('support' | 'separation' | 'density')[];
  readonly layout?: Positions;
  readonly rules?: GradedBasis;
  /** How the page showed the study. */
  readonly page?: Fields;
}

export interface Source {
  readonly table: Table;
  readonly choices?: StudyChoices;
  readonly known?: Known;
}

export function sourceOf<G, M>(value: StudySource<G, M>, reading: Reading): Source {
  if (isTable(value)) return { table: value };
  if (value instanceof FormalContext) return { table: tableOfContext(withTextNames(value)) };
  if (value instanceof GradedContext) return gradedSource(withTextDegrees(value));
  if (value instanceof ConceptLattice) {
    const lattice = value.copy() as unknown as ConceptLattice;
    const isWhole = isOfItsContext(lattice);
    const table = tableOfContext(withTextNames(lattice.context));
    return isWhole
      ? { table, choices: { minSupport: lattice.minSupport || undefined } }
      : { table, known: { family: lattice } };
  }
  const records = isIterable(value) && typeof value !== 'string' ? [...value] : [undefined];
  if (!records.every((record) => isPlainObject(record) || Array.isArray(record)))
    throw new InputError(
      `A study needs records, a table, a context or a lattice, not ${quote(value)}. For a file, use Study.read.`,
    );
  return sourceIn(readRecords(fromRecords(records, reading), reading), reading);
}

/** The source that a file holds. */
export function sourceIn(content: Content, reading: Reading): Source {
  if (content.kind === 'study') return storedSource(content);
  if (content.kind === 'graded-context') return gradedSource(content.context);
  if (content.kind === 'graded-rules' && content.basis.context)
    return gradedSource(content.basis.context as GradedContext, { rules: content.basis });
  if (content.kind === 'graded-lattice') {
    const { lattice, measures, layout } = content;
    return gradedSource(lattice.context, { lattice: lattice as Poset, measures, layout }, lattice);
  }
  const table = tableIn(content, reading);
  const choices = savedView((content as { view?: unknown }).view, content);
  if (content.kind === 'concept-poset') {
    const { poset, measures, layout } = content;
    return { table, known: { lattice: poset as Poset, measures, layout } };
  }
  if (content.kind !== 'lattice') return { table, choices };
  const { lattice, measures, layout } = content;
  return { table, choices, known: { lattice: lattice as Poset, measures, layout } };
}

function gradedSource(
  graded: GradedContext,
  known: Known = {},
  lattice?: GradedConceptLattice,
): Source {
  const { logic, precision, grades } = graded[TABLE].algebra;
  return {
    table: tableOfDegrees(withTextDegrees(graded)),
    choices: {
      logic: logic === 'custom' ? graded.chain : logic,
      precision,
      grades,
      oneSided: lattice?.oneSided || undefined,
    },
    known: { ...known, graded },
  };
}

/** The choices in the field `view`, where a page of the first release saved them. Anything else in it is passed over. */
function savedView(view: unknown, content: Content): StudyChoices | undefined {
  const context =
    content.kind === 'lattice'
      ? content.lattice.context
      : content.kind === 'context' && content.context;
  if (!isPlainObject(view) || !context) return undefined;
  const isIntent = (value: unknown): value is number[] =>
    Array.isArray(value) &&
    value.every((m) => Number.isInteger(m) && m >= 0 && m < context.attributes.size);
  const positions = (Array.isArray(view.nodes) && !view.focus ? view.nodes : [])
    .filter((node) => isIntent(node?.intent) && isPoint(node.position))
    .map(({ intent, position }): Placement => ({
      intent: intent.map((m: number) => context.attributes.at(m)),
      position,
    }));
  // Where the page chose the cut itself, it is that of the smallest concept that it drew.
  const drawn =
    content.kind === 'context' ? positions.map(({ intent }) => context.extent(intent).size) : [];
  const minSupport = Number.isInteger(view.minSupport)
    ? (view.minSupport as number)
    : drawn.length > 0
      ? Math.min(...drawn)
      : 0;
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  return {
    minSupport: minSupport || undefined,
    minStability: (typeof view.minStability === 'number' && view.minStability) || undefined,
    labels: text(view.labels),
    layout: text(view.layout),
    positions: positions.length > 0 ? positions : undefined,
  };
}

export const areText = (...lists: Iterable<unknown>[]): boolean =>
  lists.every((list) => [...list].every((name) => typeof name === 'string'));

/** Text for each of `items`. Where two would read alike, the later gets its number. */
function namesOf(items: Iterable<unknown>): FiniteUniverse<string> {
  const names = new Set<string>();
  for (const item of items) {
    let name = label(item);
    while (names.has(name)) name += ` (${names.size + 1})`;
    names.add(name);
  }
  return new FiniteUniverse(names);
}

function withTextNames<G, M>(context: FormalContext<G, M>): FormalContext {
  const { objects, attributes, scales } = context;
  if (areText(objects, attributes)) return context as unknown as FormalContext;
  const table = {
    domain: namesOf(objects),
    coDomain: namesOf(attributes),
    rows: context[INCIDENCE].rows,
  };
  return contextOf(table, scales?.[PLACES].places);
}

function withTextDegrees<G, M>(context: GradedContext<G, M>): GradedContext {
  const { objects, attributes, chain } = context;
  if (areText(objects, attributes)) return context as unknown as GradedContext;
  const { logic, precision, grades } = context[TABLE].algebra;
  const rows = Array.from(objects, (g) => Array.from(attributes, (m) => context.degreeOf(g, m)));
  return new GradedContext(namesOf(objects), namesOf(attributes), rows, {
    logic: logic === 'custom' ? chain : logic,
    precision,
    grades,
  });
}
