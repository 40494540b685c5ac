import { Concept } from '@hassekit/concepts';
import { ByteWriter } from '@hassekit/kernel/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import {
  AbstractIndexedSet,
  counted,
  INDICES,
  listedName,
  printable,
} from '@hassekit/set/internal';
import { type AnyConcept, type Measures, measureText, pairOf } from './concepts.js';

/** Writes lists of the names of one universe, each of which it encodes once. */
class NameWriter {
  readonly #inner: Int32Array;
  readonly #last: Int32Array;

  constructor(
    readonly writer: ByteWriter,
    universe: Iterable<unknown>,
  ) {
    const names = Array.from(universe, (name) => printable(listedName(name)));
    [this.#inner, this.#last] = [', ', ''].map((end) => writer.pieces(names, (name) => name + end));
  }

  put(indices: Int32Array): void {
    this.writer.putEach(this.#inner, indices, 0, indices.length - 1);
    if (indices.length > 0) this.writer.put(this.#last[indices[indices.length - 1]]);
  }
}

/** The concepts, numbered from the top, each with the numbers of those directly above it. */
export function* latticeText<C extends AnyConcept>(
  poset: AbstractPartiallyOrderedSet<C>,
  measures: Measures<C>,
  logic?: string,
): Generator<Uint8Array> {
  const {
    hasse: { size, up },
    elementAt,
  } = poset[NUMBERING]();
  const width = String(size - 1).length;
  const writer = new ByteWriter();
  const [opening, middle, closing, below, comma, newline] = [
    '({',
    '}, {',
    '})',
    '  below ',
    ', ',
    '\n',
  ].map((text) => writer.piece(text));
  const numbers = new Int32Array(size);
  const hasMeasures = Object.keys(measures).length > 0;
  const nameWriters = new Map<object, NameWriter>();
  const putNames = (set: AbstractIndexedSet<unknown>): void => {
    if (!nameWriters.has(set.universe))
      nameWriters.set(set.universe, new NameWriter(writer, set.universe));
    nameWriters.get(set.universe)?.put(set[INDICES]());
  };
  const putPair = (concept: C): void => {
    const intent = concept instanceof Concept && concept.tightIntent;
    if (!(concept instanceof Concept && intent instanceof AbstractIndexedSet))
      return writer.putText(pairOf(concept, measures));
    writer.put(opening);
    putNames(concept);
    writer.put(middle);
    putNames(intent);
    writer.put(closing);
    if (hasMeasures) writer.putText(measureText(concept, measures));
  };

  writer.putText(
    `${counted(size, 'concept')}, ${counted(poset.cover.size, 'edge')}${logic ? `, ${logic} logic` : ''}\n`,
  );
  for (let node = 0; node < size; node++) {
    writer.putText(`${String(node).padStart(width)}  `);
    putPair(elementAt(node));
    for (let i = up.starts[node]; i < up.starts[node + 1]; i++) {
      writer.put(i === up.starts[node] ? below : comma);
      writer.put((numbers[up.items[i]] ||= writer.piece(String(up.items[i]))));
    }
    writer.put(newline);
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}
