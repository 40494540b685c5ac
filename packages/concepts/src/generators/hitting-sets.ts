// The minimal sets of vertices that meet every edge, by MMCS (Murakami and Uno, 2014).
//
// A set is extended only by vertices of one edge that it misses, and only while each of its members
// keeps a *critical* edge, one that no other member meets. Sets of edges are bitsets of w words. The
// state of a set of d vertices is d + 1 of them:
//
//   [ missed edges | critical for member 0 | … | critical for member d - 1 ]
import { allBits, type IndexLists, lowestBit, wordCount } from '@hassekit/set/internal';

/** How many missed edges to look at for the one with the fewest vertices left. */
const EDGES_TRIED = 8;

interface Frame {
  readonly state: Int32Array;
  /** The vertices to add, one after the other. All are barred until their turn is over. */
  readonly branches: number[];
  count: number;
  next: number;
}

/** Lazy. Each set comes in no order, in an array that the next step reuses. No set grows once `isWanted` refuses it. */
export function* minimalHittingSets(
  edges: IndexLists,
  vertexCount: number,
  onStep: () => void,
  isWanted?: (set: readonly number[]) => boolean,
): Generator<readonly number[]> {
  const chosen: number[] = [];
  if (edges.count === 0) return yield chosen;
  const words = wordCount(edges.count);
  const edgesOf = new Int32Array(vertexCount * words);
  for (let edge = 0; edge < edges.count; edge++) {
    for (let i = edges.starts[edge]; i < edges.starts[edge + 1]; i++)
      edgesOf[edges.items[i] * words + (edge >>> 5)] |= 1 << edge;
  }
  const isBarred = new Uint8Array(vertexCount);
  const frames: Frame[] = [{ state: allBits(edges.count), branches: [], count: 0, next: 0 }];
  const open = (frame: Frame): void => {
    const edge = narrowestMissed(edges, frame.state, words, isBarred);
    frame.count = frame.next = 0;
    for (let i = edges.starts[edge]; i < edges.starts[edge + 1]; i++) {
      if (!isBarred[edges.items[i]]) frame.branches[frame.count++] = edges.items[i];
      isBarred[edges.items[i]] = 1;
    }
  };

  open(frames[0]);
  for (let depth = 0; depth >= 0;) {
    const frame = frames[depth];
    if (frame.next > 0) isBarred[frame.branches[frame.next - 1]] = 0;
    if (frame.next === frame.count) {
      if (depth-- > 0) chosen.pop();
      continue;
    }
    onStep();
    const vertex = frame.branches[frame.next++];
    const child = (frames[depth + 1] ??= {
      state: new Int32Array((depth + 2) * words),
      branches: [],
      count: 0,
      next: 0,
    });
    const outcome = add(frame.state, child.state, edgesOf, vertex * words, words);
    if (outcome === 'redundant') continue;
    chosen.push(vertex);
    if (isWanted && !isWanted(chosen)) {
      chosen.pop();
    } else if (outcome === 'complete') {
      yield chosen;
      chosen.pop();
    } else {
      open(child);
      depth++;
    }
  }
}

/** Writes to `after` the state with one more vertex, whose edges are in `edgesOf` from `at`. */
function add(
  before: Int32Array,
  after: Int32Array,
  edgesOf: Int32Array,
  at: number,
  words: number,
): 'redundant' | 'complete' | 'open' {
  for (let start = words; start < before.length; start += words) {
    let left = 0;
    for (let w = 0; w < words; w++) left |= after[start + w] = before[start + w] & ~edgesOf[at + w];
    if (left === 0) return 'redundant';
  }
  let missed = 0;
  for (let w = 0; w < words; w++) {
    after[before.length + w] = before[w] & edgesOf[at + w];
    missed |= after[w] = before[w] & ~edgesOf[at + w];
  }
  return missed === 0 ? 'complete' : 'open';
}

function narrowestMissed(
  { starts, items }: IndexLists,
  state: Int32Array,
  words: number,
  isBarred: Uint8Array,
): number {
  let best = -1;
  let fewest = Infinity;
  for (let w = 0, tried = 0; w < words && tried < EDGES_TRIED; w++) {
    for (let rest = state[w]; rest !== 0 && tried < EDGES_TRIED; rest &= rest - 1, tried++) {
      const edge = (w << 5) | lowestBit(rest);
      let free = starts[edge + 1] - starts[edge];
      for (let i = starts[edge]; i < starts[edge + 1]; i++) free -= isBarred[items[i]];
      if (free >= fewest) continue;
      fewest = free;
      best = edge;
    }
  }
  return best;
}
