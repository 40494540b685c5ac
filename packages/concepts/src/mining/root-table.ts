import { IndexLists, IntList, positionsIn, range } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';

/**
 * A context made ready for the search. It keeps only the attributes that are frequent and not
 * shared by all objects, and numbers them by *rank*: 0 is the most frequent. Its rows are distinct,
 * not empty, and sorted so that rows with the same lowest ranks stand together.
 */
export interface RootTable {
  readonly objectCount: number;
  /** The least number of objects of a concept to be found, at least 1. */
  readonly minSupport: number;
  /** The attributes that every object has. */
  readonly shared: Int32Array;
  /** The attribute of each rank. */
  readonly attributes: Int32Array;
  /** The ranks in each row. */
  readonly rows: IndexLists;
  /** For each row, the number of objects that it stands for. */
  readonly weights: Int32Array;
}

/** Prepares `incidence` in O(crosses), and the sorting of the attributes. */
export function rootTable(incidence: Incidence, minSupport: number): RootTable {
  const { objectCount, attributeCount, columns } = incidence;
  const least = Math.max(1, minSupport);
  const frequency = (attribute: number): number => columns.lengthOf(attribute);
  const attributes = range(attributeCount)
    .filter((attribute) => frequency(attribute) >= least && frequency(attribute) < objectCount)
    .sort((a, b) => frequency(b) - frequency(a) || a - b);
  const { representatives, weights } = sortRows(columns, attributes, objectCount);
  const rowOf = positionsIn(representatives, objectCount);
  return {
    objectCount,
    minSupport: least,
    shared: range(attributeCount).filter((attribute) => frequency(attribute) === objectCount),
    attributes,
    rows: rankedRows(columns, attributes, rowOf, representatives.length),
    weights,
  };
}

/**
 * Sorts the objects by their rows and finds the equal ones, by partition refinement: each attribute
 * in turn splits every block of still equal objects, and those that have it move to the front.
 */
function sortRows(
  { starts, items }: IndexLists,
  attributes: Int32Array,
  objectCount: number,
): { representatives: Int32Array; weights: Int32Array } {
  const order = range(objectCount);
  const placeOf = range(objectCount);
  // Block 0 always holds the objects that have none of the attributes so far.
  const blockOf = new Int32Array(objectCount);
  const blockStart = new Int32Array(objectCount + 2);
  const blockSize = new Int32Array(objectCount + 2);
  const hits = new Int32Array(objectCount + 2);
  const splitInto = new Int32Array(objectCount + 2);
  blockSize[0] = objectCount;
  let blockCount = 1;

  for (const attribute of attributes) {
    const end = starts[attribute + 1];
    for (let i = starts[attribute]; i < end; i++) hits[blockOf[items[i]]]++;
    for (let i = starts[attribute]; i < end; i++) {
      const object = items[i];
      const block = blockOf[object];
      if (hits[block] > 0) {
        const isWhole = block > 0 && hits[block] === blockSize[block];
        splitInto[block] = isWhole ? block : blockCount++;
        blockStart[splitInto[block]] = blockStart[block];
        hits[block] = 0;
      }
      if (splitInto[block] === block) continue;
      const front = blockStart[block]++;
      const displaced = order[front];
      order[(placeOf[displaced] = placeOf[object])] = displaced;
      order[(placeOf[object] = front)] = object;
      blockSize[block]--;
      blockSize[(blockOf[object] = splitInto[block])]++;
    }
  }

  const representatives = new IntList();
  const weights = new IntList();
  for (let at = 0; at < blockStart[0]; at += blockSize[blockOf[order[at]]]) {
    representatives.push(order[at]);
    weights.push(blockSize[blockOf[order[at]]]);
  }
  return { representatives: representatives.view(), weights: weights.view() };
}

/** Turns the columns of `attributes` into rows of ranks. `rowOf` is -1 for an object to skip. */
function rankedRows(
  { starts, items }: IndexLists,
  attributes: Int32Array,
  rowOf: Int32Array,
  rowCount: number,
): IndexLists {
  const keptStarts = new Int32Array(attributes.length + 1);
  const kept = new Int32Array(items.length);
  let length = 0;
  for (let rank = 0; rank < attributes.length; rank++) {
    for (let i = starts[attributes[rank]], end = starts[attributes[rank] + 1]; i < end; i++) {
      if (rowOf[items[i]] >= 0) kept[length++] = rowOf[items[i]];
    }
    keptStarts[rank + 1] = length;
  }
  return new IndexLists(keptStarts, kept.subarray(0, length)).transpose(rowCount);
}
