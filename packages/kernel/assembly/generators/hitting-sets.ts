// The minimal sets of vertices that meet every edge, by MMCS (Murakami and Uno, 2014).
//
// A set is extended only by vertices of one edge that it misses, and only while each of its members
// keeps a *critical* edge, one that no other member meets. The state of a set of d vertices is d + 1 rows of edges:
//
//   [ missed edges | critical for member 0 | … | critical for member d - 1 ]
import { Cells, cells, IntList, Ints, Longs } from '../memory';
import { Lists } from '../table/lists';
import { BitMatrix, holdersOf, transposed } from './bit-matrix';

/** How many missed edges to look at for the one with the fewest vertices left. */
const EDGES_TRIED = 8;
const STEPS_PER_BATCH = 4096;

// The rows of a frame's other two matrices.
const BRANCHES = 0;
const EXTENT = 0;

/** A set on the path of the search. */
@unmanaged
class Frame {
  /** The vertex that was last added to it, or -1. */
  vertex: i32 = -1;

  constructor(
    public state: BitMatrix,
    /** The vertices still to add, one after the other. Each is barred until its turn is over. */
    public branches: BitMatrix,
    /** The objects that have the set. */
    public extent: BitMatrix,
  ) {}
}

/** The host reads the first field. */
@unmanaged
export class HittingSets {
  /** The last sets found, each after its length. */
  found: IntList = new IntList();
  private edgesOf: BitMatrix;
  private verticesOf: BitMatrix;
  private objectsOf: BitMatrix;
  /** The vertices that are not barred. */
  private free: BitMatrix;
  private frames: Cells<Frame | null>;
  private depth: i32 = 0;

  /** An edge is what one of the `avoided` lists lacks of the `names`. A set must lie in `minSupport` of the `objects`. */
  constructor(
    private names: Ints,
    private avoided: Lists,
    private objects: Lists,
    private minSupport: i32,
    private maxSize: i32,
  ) {
    const count = names.capacity;
    const edgesOf = holdersOf(names, avoided, true);
    this.edgesOf = edgesOf;
    this.verticesOf = transposed(edgesOf, count, avoided.count);
    this.objectsOf = holdersOf(names, objects, false);
    this.free = new BitMatrix(1, count);
    this.frames = cells<Frame | null>(count + 2);
    this.free.fill(0, count);
    const root = this.frameAt(0);
    root.state.fill(0, avoided.count);
    root.extent.fill(EXTENT, objects.count);
    if (maxSize > 0) this.open(root);
  }

  /** Leaves a batch of sets in `found`. False if it is the last. */
  advance(): bool {
    this.found.length = 0;
    for (let steps = 0; steps < STEPS_PER_BATCH && this.depth >= 0; steps++) {
      const frame = this.frameAt(this.depth);
      if (frame.vertex >= 0) this.free.set(0, frame.vertex);
      frame.vertex = takeLowest(frame.branches.row(BRANCHES), frame.branches.words);
      if (frame.vertex < 0) this.depth--;
      else this.extend(frame, this.frameAt(this.depth + 1));
    }
    return this.depth >= 0;
  }

  private extend(frame: Frame, child: Frame): void {
    const edges = this.edgesOf.row(frame.vertex);
    const words = this.edgesOf.words;
    const depth = this.depth;
    for (let row = 1; row <= depth; row++)
      if (!subtract(frame.state.row(row), edges, child.state.row(row), words)) return;
    if (this.minSupport > 0 && this.narrow(frame, child) < this.minSupport) return;
    if (!subtract(frame.state.row(0), edges, child.state.row(0), words)) {
      this.found.push(depth + 1);
      for (let i = 0; i <= depth; i++) this.found.push(this.names[this.frameAt(i).vertex]);
    } else if (depth + 1 < this.maxSize) {
      subtract(frame.state.row(0), child.state.row(0), child.state.row(depth + 1), words);
      this.open(child);
      this.depth++;
    }
  }

  /** Gives `child` its objects, and returns their number. */
  private narrow(frame: Frame, child: Frame): i32 {
    const holders = this.objectsOf.row(frame.vertex);
    let count = 0;
    for (let word = 0; word < this.objectsOf.words; word++) {
      const common = frame.extent.row(EXTENT)[word] & holders[word];
      child.extent.row(EXTENT)[word] = common;
      count += i32(popcnt(common));
    }
    return count;
  }

  private open(frame: Frame): void {
    const vertices = this.verticesOf.row(this.narrowestMissed(frame.state.row(0)));
    const free = this.free.row(0);
    frame.vertex = -1;
    for (let word = 0; word < this.free.words; word++) {
      frame.branches.row(BRANCHES)[word] = vertices[word] & free[word];
      free[word] &= ~vertices[word];
    }
  }

  private narrowestMissed(missed: Longs): i32 {
    let best = -1;
    let fewest = i32.MAX_VALUE;
    for (let word = 0, tried = 0; word < this.edgesOf.words && tried < EDGES_TRIED; word++) {
      for (let rest = missed[word]; rest !== 0 && tried < EDGES_TRIED; rest &= rest - 1, tried++) {
        const edge = (word << 6) + i32(ctz(rest));
        let count = 0;
        for (let i = 0; i < this.free.words; i++)
          count += i32(popcnt(this.verticesOf.row(edge)[i] & this.free.row(0)[i]));
        if (count >= fewest) continue;
        fewest = count;
        best = edge;
      }
    }
    return best;
  }

  @inline
  private frameAt(depth: i32): Frame {
    const frame = this.frames[depth];
    return frame ? frame : this.newFrame(depth);
  }

  private newFrame(depth: i32): Frame {
    const frame = new Frame(
      new BitMatrix(depth + 1, this.avoided.count),
      new BitMatrix(1, this.names.capacity),
      new BitMatrix(1, this.objects.count),
    );
    this.frames[depth] = frame;
    return frame;
  }
}

/** Writes to `out` what `bits` has and `others` lacks, and tells whether there is any. */
function subtract(bits: Longs, others: Longs, out: Longs, words: i32): bool {
  let any = i64x2.splat(0);
  for (let word = 0; word < words; word += 2) {
    const left = v128.andnot(v128.load(bits.address(word)), v128.load(others.address(word)));
    v128.store(out.address(word), left);
    any = v128.or(any, left);
  }
  return v128.any_true(any);
}

/** Clears the lowest bit and gives its place, or -1. */
function takeLowest(bits: Longs, words: i32): i32 {
  for (let word = 0; word < words; word++) {
    const rest = bits[word];
    if (rest === 0) continue;
    bits[word] = rest & (rest - 1);
    return (word << 6) + i32(ctz(rest));
  }
  return -1;
}

/** There must be at least one `avoided` list. */
export function hittingSets(
  names: Ints,
  avoided: Lists,
  objects: Lists,
  minSupport: i32,
  maxSize: i32,
): HittingSets {
  return new HittingSets(names, avoided, objects, minSupport, maxSize);
}

export function nextHittingSets(sets: HittingSets): bool {
  return sets.advance();
}
