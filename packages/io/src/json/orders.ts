import type { MooreFamily } from '@hassekit/concepts';
import { MapNode, PartiallyOrderedMap } from '@hassekit/pomap';
import {
  type AbstractPartiallyOrderedSet,
  type OrderLike,
  PartiallyOrderedSet,
} from '@hassekit/poset';
import { NUMBERING, PosetView } from '@hassekit/poset/internal';
import { equals, FiniteUniverse } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { ParseError } from '../parse-error.js';
import { Streamed } from './document.js';
import { readCovers } from './packed-items.js';
import { coverField, layoutField, type Positions, readLayout, storable } from './parts.js';
import { arrayAt, type Fields, indexAt, recordsAt } from './shapes.js';

export function posetFields<T>(poset: AbstractPartiallyOrderedSet<T>, layout?: Positions): Fields {
  const { hasse, elementAt } = poset[NUMBERING]();
  const elements = Array.from({ length: hasse.size }, (_, node) => storable(elementAt(node)));
  return {
    elements: Streamed.of(elements),
    covers: coverField(hasse),
    layout: layoutField(layout, hasse.size),
  };
}

export function readPoset(
  fields: Fields,
  order: OrderLike<never> | undefined,
): { poset: PartiallyOrderedSet<unknown>; layout: Positions | undefined } {
  const list = arrayAt(fields.elements, 'elements');
  const elements = new FiniteUniverse(list);
  if (elements.size < list.length) throw new ParseError('In the JSON, an element is there twice.');
  const down = readCovers(fields.covers, list.length);
  const covers = list.flatMap((upper, i) =>
    Array.from(down.at(i), (lower) => [list[lower], upper] as const),
  );
  const stored = PartiallyOrderedSet.fromCovers(covers, list);
  const poset = order ? new PartiallyOrderedSet(list, order as OrderLike<unknown>) : stored;
  if (order && (poset.size !== stored.size || !poset.cover.equals(stored.cover))) {
    throw new ParseError('The stored covers are not those of the order that was given.');
  }
  return {
    poset,
    layout: readLayout(
      fields.layout,
      Array.from(poset, (element) => elements.index(element)),
    ),
  };
}

export function mapFields<K, V>(map: PartiallyOrderedMap<K, V>): Fields {
  const nodes = Array.from(map.poset, (key) => map.node(key) as MapNode<K, V>);
  return {
    nodes: Streamed.of(nodes.map(({ index, key, value }) => storable({ index, key, value }))),
    covers: coverField(map.poset[NUMBERING]().hasse),
  };
}

export function readMap(
  fields: Fields,
  order: OrderLike<never> | undefined,
): PartiallyOrderedMap<unknown, unknown> {
  const stored = recordsAt(fields.nodes, 'nodes').map(({ index, key, value }, i) => {
    return { index: indexAt(index, 2 ** 27, `nodes[${i}].index`), key, value };
  });
  if (new Set(stored.map(({ index }) => index)).size < stored.length)
    throw new ParseError('In the JSON, two nodes have one index.');
  const { poset } = readPoset(
    { elements: stored.map(({ key }) => key), covers: fields.covers },
    order,
  );
  const indexOf = new Map(stored.map(({ key, index }) => [key, index]));
  const indices = (keys: Iterable<unknown>): number[] =>
    Array.from(keys, (key) => indexOf.get(key) as number);
  const storedOrder = (a: unknown, b: unknown): boolean => {
    if (poset.has(a) && poset.has(b)) return poset.isLessOrEqual(a, b);
    if (equals(a, b)) return true;
    throw new ParseError(
      `The order of ${quote(poset.has(a) ? b : a)} is not stored. Pass the map's order to readJson.`,
    );
  };
  const nodes = stored.map(
    (node) =>
      new MapNode({
        ...node,
        successors: indices(poset.cover.successors(node.key)),
        predecessors: indices(poset.cover.predecessors(node.key)),
      }),
  );
  return PartiallyOrderedMap.empty((order as OrderLike<unknown> | undefined) ?? storedOrder)
    .unsafeSetNodes(nodes)
    .unsafeSetTop(indices(poset.top))
    .unsafeSetBottom(indices(poset.bottom));
}

/** A family of sets with an array for each, which is how JSON gives it back. */
export function asArrays<T>(family: MooreFamily<T>): AbstractPartiallyOrderedSet<T[]> {
  const { hasse } = family[NUMBERING]();
  const arrays = new FiniteUniverse(Array.from(family, (set) => [...set]));
  return new PosetView(() => ({
    hasse,
    elementAt: (node) => arrays.at(node) as T[],
    find: (array) => arrays.index(array),
  }));
}
