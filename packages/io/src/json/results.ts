import type { Concept, ConceptLattice } from '@hassekit/concepts';
import { INCIDENCE, PACKED } from '@hassekit/concepts/internal';
import type { Basis } from '@hassekit/rules';
import { range } from '@hassekit/set/internal';
import { jsonDocument, Streamed } from './document.js';

const list = (indices: Int32Array): string => `[${indices.join(',')}]`;

/** One line of JSON for each concept. */
export function* conceptLines(concepts: Iterable<Concept>): Generator<string> {
  for (const concept of concepts) yield `${JSON.stringify(concept)}\n`;
}

/** The `hassekit.lattice` document. `rows` holds the table, which a cut lattice does not give back. */
export function latticeJson(lattice: ConceptLattice): Iterable<string> {
  const { context, minSupport } = lattice;
  const packed = lattice[PACKED]();
  function* covers(): Generator<string> {
    for (let upper = 0; upper < packed.size; upper++) {
      for (const lower of packed.down.at(upper)) yield `[${lower},${upper}]`;
    }
  }
  return jsonDocument({
    format: 'hassekit.lattice',
    version: 1,
    objects: context.objects,
    attributes: context.attributes,
    rows: Streamed.of(context[INCIDENCE].rows, list),
    minSupport,
    concepts: Streamed.of(
      range(packed.size),
      (i) => `{"extent":${list(packed.extentAt(i))},"intent":${list(packed.intents.at(i))}}`,
    ),
    covers: new Streamed(covers()),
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
