import type { Concept, ConceptLattice } from '@hassekit/concepts';
import {
  INCIDENCE,
  isOfItsContext,
  latticeOf,
  type Measures,
  PACKED,
  PackedSublattice,
  valuesOf,
} from '@hassekit/concepts/internal';
import { type IndexLists, IndexListsBuilder, range } from '@hassekit/set/internal';
import { recordWithLists, Streamed } from './document.js';
import { packPartial, packSublattice, packWhole, requireConcepts } from './lattice-checks.js';
import { readMeasures, type StoredMeasures } from './measures.js';
import { PackedConcepts, readCovers } from './packed-items.js';
import {
  contextFields,
  coverField,
  layoutField,
  type Positions,
  readContextFields,
  readLayout,
  readNames,
} from './parts.js';
import { type Fields, indexAt, refuse } from './shapes.js';

export function latticeFields<G, M>(
  lattice: ConceptLattice<G, M>,
  measures: Measures<G, M>,
  layout: Positions | undefined,
): Fields {
  const { context, minSupport, [PACKED]: packed } = lattice;
  const isPartial = !isOfItsContext(lattice);
  return {
    ...contextFields(context),
    minSupport,
    partial: isPartial || undefined,
    isSublattice: packed instanceof PackedSublattice || undefined,
    concepts: Streamed.of(range(packed.size), (i) => {
      const extent = packed.extentAt(i);
      const intent = isPartial ? context[INCIDENCE].intentOf(extent) : packed.intents.at(i);
      return recordWithLists(
        { extent, intent },
        valuesOf(measures, lattice.at(i) as Concept<G, M>),
      );
    }),
    covers: coverField(packed),
    layout: layoutField(layout, lattice.size),
  };
}

export function readLattice(fields: Fields): {
  lattice: ConceptLattice;
  measures: StoredMeasures;
  layout: Positions | undefined;
} {
  const [objects, attributes] = [
    readNames(fields.objects, 'objects'),
    readNames(fields.attributes, 'attributes'),
  ];
  const concepts = new PackedConcepts(fields.rows ? undefined : new IndexListsBuilder()).taking(
    fields.concepts,
    'concepts',
  );
  if (concepts.count === 0) refuse('concepts', 'one concept or more', []);
  const intents = concepts.checkedIntents(objects.size, attributes.size);
  const rows = concepts.extents
    ? rowsOf(concepts.extents.build(), intents, objects.size)
    : fields.rows;
  const context = readContextFields({ ...fields, rows });
  const minSupport = indexAt(fields.minSupport ?? 0, Infinity, 'minSupport');
  const down = readCovers(fields.covers, concepts.count);
  requireConcepts(context, concepts, intents, fields.partial === true);

  const pack =
    fields.partial !== true
      ? packWhole
      : fields.isSublattice === true
        ? packSublattice
        : packPartial;
  const { packed, order } = pack(context, {
    intents,
    supports: concepts.sizes.view(),
    down,
    minSupport,
  });
  return {
    lattice: latticeOf(context.closure, packed),
    measures: readMeasures(concepts.measures, order),
    layout: readLayout(fields.layout, order),
  };
}

/** The table that the concepts cover, for a document that leaves it out. */
function rowsOf(extents: IndexLists, intents: IndexLists, objectCount: number): number[][] {
  const longest = (concepts: Int32Array): number =>
    concepts.reduce(
      (a, b) => (intents.lengthOf(b) > intents.lengthOf(a) ? b : a),
      concepts[0] ?? 0,
    );
  return Array.from(extents.transpose(objectCount), (concepts) => [
    ...intents.at(longest(concepts)),
  ]);
}
