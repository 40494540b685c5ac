// Some of the concepts of a table, which need not form a lattice. It is stored as a lattice is, with the
// field `"isPart": true`.
import { Concept, type FormalContext } from '@hassekit/concepts';
import { CONTEXT, ContextClosure, type Measures, valuesOf } from '@hassekit/concepts/internal';
import { type AbstractPartiallyOrderedSet, PartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import { FiniteUniverse } from '@hassekit/set';
import { indicesIn, range } from '@hassekit/set/internal';
import { ParseError } from '../parse-error.js';
import { Streamed } from './document.js';
import {
  contextFields,
  coverField,
  type Fields,
  layoutField,
  type Positions,
  readContextFields,
  readCovers,
  readLayout,
} from './parts.js';
import { arrayAt, indicesAt, recordAt } from './shapes.js';

/** The cross table, if `poset` has only concepts of one, with the smaller ones below. */
export function contextOfConcepts(
  poset: AbstractPartiallyOrderedSet<unknown>,
): FormalContext | undefined {
  const [first] = poset;
  if (!(first instanceof Concept && first.closure instanceof ContextClosure)) return undefined;
  const isOwn = (one: unknown): boolean => one instanceof Concept && one.closure === first.closure;
  const isPart =
    [...poset].every(isOwn) &&
    [...poset.cover].every(([lower, upper]) => (lower as Concept).isSubsetOf(upper as Concept));
  return isPart ? (first.closure[CONTEXT] as FormalContext) : undefined;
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
  poset: PartiallyOrderedSet<Concept>;
  layout: Positions | undefined;
} {
  const context = readContextFields(fields);
  const concepts = arrayAt(fields.concepts, 'concepts').map((item, i) => {
    const { extent, intent } = recordAt(item, `concepts[${i}]`);
    const numbers = indicesAt(intent, context.attributes.size, `concepts[${i}].intent`);
    const concept = context.conceptOfAttributes(
      numbers.map((m) => context.attributes.at(m) as string),
    );
    if (
      concept.intent.size === numbers.length &&
      indicesIn(context.objects, concept).join() === String(extent)
    )
      return concept;
    throw new ParseError(`The stored concept ${i} is not one of the stored table.`);
  });
  const covers = readCovers(fields.covers, concepts.length).map(([lower, upper]) => {
    if (concepts[lower].isSubsetOf(concepts[upper]))
      return [concepts[lower], concepts[upper]] as const;
    throw new ParseError(`The stored concept ${lower} is not below ${upper}.`);
  });
  const poset = PartiallyOrderedSet.fromCovers(covers, concepts);
  const stored = new FiniteUniverse(concepts);
  return {
    context,
    poset,
    layout: readLayout(
      fields.layout,
      Array.from(poset, (concept) => stored.index(concept)),
    ),
  };
}
