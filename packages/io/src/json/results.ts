import type { Concept, ConceptLattice } from '@hassekit/concepts';
import { INCIDENCE, type Measures, PACKED, valuesOf } from '@hassekit/concepts/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { type Hasse, NUMBERING } from '@hassekit/poset/internal';
import type { Basis } from '@hassekit/rules';
import { INDICES, indicesIn } from '@hassekit/set/internal';
import { jsonDocument, Streamed } from './document.js';

const list = (indices: Int32Array): string => `[${indices.join(',')}]`;

/** One line of JSON for each concept. */
export function* conceptLines(
  concepts: Iterable<Concept>,
  measures: Measures = {},
): Generator<string> {
  for (const concept of concepts)
    yield `${JSON.stringify({ ...concept.toJSON(), ...valuesOf(measures, concept) })}\n`;
}

/** The `hassekit.lattice` document. `rows` holds the table, which a cut lattice does not give back. */
export function latticeJson(lattice: ConceptLattice, measures: Measures = {}): Iterable<string> {
  const { context, minSupport } = lattice;
  const packed = lattice[PACKED];
  return jsonDocument({
    format: 'hassekit.lattice',
    version: 1,
    objects: context.objects,
    attributes: context.attributes,
    rows: Streamed.of(context[INCIDENCE].rows, list),
    minSupport,
    concepts: Streamed.of(lattice, (concept) =>
      JSON.stringify({
        extent: [...concept[INDICES]()],
        intent: [...indicesIn(context.attributes, concept.intent)],
        ...valuesOf(measures, concept),
      }),
    ),
    covers: new Streamed(covers(packed)),
  });
}

/** The `hassekit.rules` document. */
export function rulesJson(basis: Basis): Iterable<string> {
  return jsonDocument({
    format: 'hassekit.rules',
    version: 1,
    attributes: basis.attributes,
    rules: Streamed.of(basis),
  });
}

/** The `hassekit.poset` document, with any further fields. */
export function posetJson(
  poset: AbstractPartiallyOrderedSet<unknown>,
  more: object = {},
): Iterable<string> {
  return jsonDocument({
    format: 'hassekit.poset',
    version: 1,
    ...more,
    elements: poset,
    covers: new Streamed(covers(poset[NUMBERING]().hasse)),
  });
}

function* covers({ size, down }: Hasse): Generator<string> {
  for (let upper = 0; upper < size; upper++) {
    for (const lower of down.at(upper)) yield `[${lower},${upper}]`;
  }
}
