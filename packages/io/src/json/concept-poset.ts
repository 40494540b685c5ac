// Some of the concepts of a table, which need not form a lattice. It is stored as a lattice is, with the
// field `"isPart": true`.
import { Concept, type FormalContext } from '@hassekit/concepts';
import { CONTEXT, ContextClosure, type Measures, valuesOf } from '@hassekit/concepts/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import { indicesIn, range } from '@hassekit/set/internal';
import { ParseError } from '../parse-error.js';
import { Streamed } from './document.js';
import { areSameCovers, checkedPoset } from './lattice-checks.js';
import { readMeasures, type StoredMeasures } from './measures.js';
import { readCovers } from './packed-items.js';
import {
  contextFields,
  coverField,
  layoutField,
  type Positions,
  readContextFields,
  readLayout,
} from './parts.js';
import { type Fields, indicesAt, recordsAt } from './shapes.js';

/** The cross table, if `poset` has only concepts of one, ordered by inclusion. */
export function contextOfConcepts(
  poset: AbstractPartiallyOrderedSet<unknown>,
): FormalContext | undefined {
  const [first] = poset;
  if (!(first instanceof Concept && first.closure instanceof ContextClosure)) return undefined;
  const isOwn = (one: unknown): boolean => one instanceof Concept && one.closure === first.closure;
  if (![...poset].every(isOwn)) return undefined;
  const context = first.closure[CONTEXT] as FormalContext;
  const given = poset[NUMBERING]();
  const concepts = Array.from(range(given.hasse.size), given.elementAt) as Concept[];
  const { hasse, find } = context.posetOf(concepts)[NUMBERING]();
  return areSameCovers(given.hasse.down, Int32Array.from(concepts, find), hasse.down)
    ? context
    : undefined;
}

export function conceptPosetFields(
  context: FormalContext,
  poset: AbstractPartiallyOrderedSet<Concept>,
  measures: Measures,
  layout: Positions | undefined,
): Fields {
  const { hasse, elementAt } = poset[NUMBERING]();
  const conceptField = (concept: Concept): string =>
    JSON.stringify({
      extent: [...indicesIn(context.objects, concept)],
      intent: [...indicesIn(context.attributes, concept.intent)],
      ...valuesOf(measures, concept),
    });
  return {
    ...contextFields(context),
    isPart: true,
    concepts: Streamed.of(range(hasse.size), (node) => conceptField(elementAt(node))),
    covers: coverField(hasse),
    layout: layoutField(layout, hasse.size),
  };
}

export function readConceptPoset(fields: Fields): {
  context: FormalContext;
  poset: AbstractPartiallyOrderedSet<Concept>;
  measures: StoredMeasures;
  layout: Positions | undefined;
} {
  const context = readContextFields(fields);
  const records = recordsAt(fields.concepts, 'concepts');
  const concepts = records.map(({ extent, intent }, i) => {
    const numbers = indicesAt(intent, context.attributes.size, `concepts[${i}].intent`);
    const concept = context.conceptOfAttributes(
      numbers.map((m) => context.attributes.at(m) as string),
    );
    if (
      concept.intent.size === numbers.length &&
      indicesIn(context.objects, concept).join() ===
        indicesAt(extent, Infinity, `concepts[${i}].extent`).join()
    )
      return concept;
    throw new ParseError(`The stored concept ${i} is not one of the stored table.`);
  });
  const down = readCovers(fields.covers, concepts.length);
  const { poset, order } = checkedPoset(context, concepts, down);
  const names = Object.keys(records[0] ?? {}).filter(
    (name) => name !== 'extent' && name !== 'intent',
  );
  const measures = names.map((name) => [name, records.map((record) => record[name])] as const);
  return {
    context,
    poset,
    measures: readMeasures(measures, order),
    layout: readLayout(fields.layout, order),
  };
}
