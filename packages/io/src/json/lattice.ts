import type { Concept, ConceptLattice, FormalContext } from '@hassekit/concepts';
import {
  findLatticeFault,
  INCIDENCE,
  isOfItsContext,
  latticeOf,
  type Measures,
  PACKED,
  PackedLattice,
  PackedSublattice,
  packFamily,
  valuesOf,
} from '@hassekit/concepts/internal';
import { NUMBERING } from '@hassekit/poset/internal';
import { bitsOf, IndexLists, positionsIn, range, SubSet } from '@hassekit/set/internal';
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
  readNames,
} from './parts.js';
import { arrayAt, indexAt, indicesAt, recordAt, refuse } from './shapes.js';

/** The values of each stored measure, by its name, one for each concept in order. κ is text. */
export type StoredMeasures = Readonly<Record<string, readonly (number | string)[]>>;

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
      const values = JSON.stringify(valuesOf(measures, lattice.at(i) as Concept<G, M>)).slice(1);
      return `{"extent":[${extent.join(',')}],"intent":[${intent.join(',')}]${values === '}' ? '' : ','}${values}`;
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
  const concepts = arrayAt(fields.concepts, 'concepts').map((item, i) =>
    recordAt(item, `concepts[${i}]`),
  );
  if (concepts.length === 0) refuse('concepts', 'one concept or more', concepts);
  const [extents, intents] = (['extent', 'intent'] as const).map((side) =>
    IndexLists.from(
      concepts.map((c, i) =>
        indicesAt(
          c[side],
          (side === 'extent' ? objects : attributes).size,
          `concepts[${i}].${side}`,
        ),
      ),
    ),
  );
  const context = readContextFields({
    rows: fields.rows ?? rowsOf(extents, intents, objects.size),
    ...fields,
  });
  const minSupport = indexAt(fields.minSupport ?? 0, Infinity, 'minSupport');
  const lowers = concepts.map((): number[] => []);
  for (const [lower, upper] of readCovers(fields.covers, concepts.length))
    lowers[upper].push(lower);
  requireConcepts(context, extents, intents, fields.partial === true);

  const down = IndexLists.from(lowers);
  const { packed, order } = (
    fields.partial !== true
      ? packWhole
      : fields.isSublattice === true
        ? packSublattice
        : packPartial
  )(context, extents, intents, down, minSupport);
  const names = Object.keys(concepts[0]).filter((name) => name !== 'extent' && name !== 'intent');
  const measure = (name: string): (number | string)[] =>
    Array.from(order, (i) => {
      const value = concepts[i][name];
      return typeof value === 'number' || typeof value === 'string'
        ? value
        : refuse(`concepts[${i}].${name}`, 'a number', value);
    });
  return {
    lattice: latticeOf(context.closure, packed),
    measures: Object.fromEntries(names.map((name) => [name, measure(name)])),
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

const damaged = (fault: string): ParseError =>
  new ParseError(`The stored lattice is not that of its table: ${fault}.`);
const isSame = (a: Int32Array, b: Int32Array): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

function requireConcepts(
  { [INCIDENCE]: incidence }: FormalContext,
  extents: IndexLists,
  intents: IndexLists,
  checksIntents: boolean,
): void {
  for (let i = 0; i < extents.count; i++) {
    if (!isSame(incidence.extentOf(intents.at(i)), extents.at(i)))
      throw damaged(`the extent of concept ${i} is not that of its intent`);
    if (checksIntents && !isSame(incidence.intentOf(extents.at(i)), intents.at(i)))
      throw damaged(`the intent of concept ${i} is not that of its extent`);
  }
}

type Packer = (
  context: FormalContext,
  extents: IndexLists,
  intents: IndexLists,
  down: IndexLists,
  minSupport: number,
) => { packed: PackedLattice; order: Int32Array };

const largestFirst = (extents: IndexLists): Int32Array =>
  range(extents.count).sort((a, b) => extents.lengthOf(b) - extents.lengthOf(a) || a - b);

const packWhole: Packer = (context, extents, intents, down, minSupport) => {
  const order = largestFirst(extents);
  const supports = order.map((i) => extents.lengthOf(i));
  const packed = new PackedLattice(
    context[INCIDENCE],
    intents.pick(order),
    supports,
    down.pick(order).rename(positionsIn(order)),
    minSupport,
  );
  const found = findLatticeFault(packed, (i) => extents.at(order[i]));
  if (found) throw damaged(`concept ${order[found.concept]} ${found.fault}`);
  packed.hasAllJoins = true;
  return { packed, order };
};

/** A sublattice need not have the top, so it is packed as a part of its table. */
const packSublattice: Packer = (context, extents, intents, down, minSupport) => {
  const order = largestFirst(extents);
  const concepts = Array.from(intents, (intent) =>
    context.conceptOfAttributes(new SubSet(context.attributes, intent)),
  );
  const poset = context.posetOf(concepts);
  const { hasse, find } = poset[NUMBERING]();
  const nodes = Int32Array.from(concepts, find);
  const stored = poset.size === concepts.length && down.pick(positionsIn(nodes)).rename(nodes);
  if (
    !stored ||
    !isSame(stored.items, hasse.down.items) ||
    !isSame(stored.starts, hasse.down.starts) ||
    !poset.isLattice()
  )
    throw damaged('its concepts and covers do not form a lattice');
  const supports = order.map((i) => extents.lengthOf(i));
  return {
    packed: new PackedSublattice(
      context[INCIDENCE],
      intents.pick(order),
      supports,
      down.pick(order).rename(positionsIn(order)),
      minSupport,
    ),
    order,
  };
};

/** A family that is only some of the concepts is packed on its own irreducible members. */
const packPartial: Packer = ({ objects }, extents, _, down, minSupport) => {
  const packed = packFamily(
    Array.from(extents, (extent) => bitsOf(objects.size, extent)),
    objects.size,
    minSupport,
    extents.count,
  );
  const places = range(extents.count).map((i) => packed.withExtent(extents.at(i)));
  const order = positionsIn(places);
  const stored = down.pick(order.map((i) => Math.max(i, 0))).rename(places);
  if (
    packed.size !== extents.count ||
    order.includes(-1) ||
    !isSame(stored.items, packed.down.items) ||
    !isSame(stored.starts, packed.down.starts)
  ) {
    throw damaged('its concepts and covers do not form a lattice');
  }
  return { packed, order };
};
