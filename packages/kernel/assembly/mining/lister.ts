// Writes a miner's concepts as lines of text, from pieces that the host has encoded.
import { Cells, Ints, ints } from '../memory';
import { bytes, copyPiece } from '../text/pieces';
import { PathExtents } from './extents';
import { PathIntents } from './intents';

/** The bytes at which a batch ends. */
const BATCH = 1 << 18;

/** The host writes these fields by their places. A line is opening, objects, middle, attributes, closing. */
@unmanaged
export class LineFormat {
  opening: usize;
  middle: usize;
  /** By the number of objects. The last stands for all higher numbers. */
  closings: Ints;
  /** The piece of each name, with a separator after it; and the length of that, by which a list is cut short. */
  objects: Ints;
  attributes: Ints;
  separatorLength: i32;
  /** For each attribute, the one that it makes needless, or -1; null if all are written. */
  weaker: Ints | null;
  /** The most bytes of all fixed pieces together, and of one name. */
  fixedLength: i32;
  longestName: i32;
}

@unmanaged
export class Lister {
  /** The text of the last batch. The host reads these two fields. */
  text: Cells<u8> = bytes(2 * BATCH);
  length: i32 = 0;
  /** By attribute: the last line in which a stronger one stood. */
  private needlessIn: Ints;
  private line: i32 = 0;

  constructor(
    private intents: PathIntents,
    private extents: PathExtents | null,
    private format: LineFormat,
  ) {
    this.needlessIn = ints(format.attributes.capacity + 1);
  }

  /** Follows the miner to the start of a task. */
  followTask(): void {
    const miner = this.intents.miner;
    const extents = this.extents;
    this.intents.followTask();
    for (
      let depth = 0, level = miner.root;
      extents && depth < miner.depth;
      depth++, level = level.below
    )
      extents.enter(depth, this.intents.attributes[level.generator]);
  }

  /** Replaces the text by the lines of at most `most` concepts, and returns their number. It is 0 only when the task is done. */
  fill(most: i32): i32 {
    const miner = this.intents.miner;
    const extents = this.extents;
    let count = 0;
    this.length = 0;
    for (; count < most && this.length < BATCH && miner.next(); count++) {
      this.intents.follow();
      if (extents) extents.enter(miner.depth, this.intents.attributes[miner.level.generator]);
      this.writeLine(miner.level.support);
    }
    return count;
  }

  @inline
  private writeLine(support: i32): void {
    const format = this.format;
    const intents = this.intents;
    const extents = this.extents;
    const names = intents.end - intents.start + (extents ? support : 0);
    if (u64(names) * format.longestName + format.fixedLength > u64(BATCH)) this.makeRoom();
    let at = copyPiece(format.opening, this.text.address(this.length));
    if (extents) {
      at =
        copyNames(format.objects, extents.items, extents.start, extents.end, at) -
        format.separatorLength;
      at = copyPiece(format.middle, at);
    }
    at = format.weaker
      ? this.copyTight(at)
      : copyNames(format.attributes, intents.items, intents.start, intents.end, at);
    at = copyPiece(
      format.closings[min(support, format.closings.capacity - 1)],
      at - format.separatorLength,
    );
    this.length = i32(at - this.text.address(0));
  }

  /** For a line that may be longer than a batch. */
  private makeRoom(): void {
    const format = this.format;
    const extents = this.extents;
    let length = u64(this.length + format.fixedLength + 16);
    length += lengthOf(format.attributes, this.intents.items, this.intents.start, this.intents.end);
    if (extents) length += lengthOf(format.objects, extents.items, extents.start, extents.end);
    this.text = this.text.grownTo(i32(min<u64>(length, i32.MAX_VALUE)));
  }

  private copyTight(at: usize): usize {
    const items = this.intents.items;
    const weaker = changetype<Ints>(this.format.weaker);
    this.line++;
    for (let i = this.intents.start; i < this.intents.end; i++)
      this.needlessIn[weaker[items[i]] + 1] = this.line;
    for (let i = this.intents.start; i < this.intents.end; i++)
      if (this.needlessIn[items[i] + 1] !== this.line)
        at = copyPiece(this.format.attributes[items[i]], at);
    return at;
  }
}

function copyNames(pieces: Ints, items: Ints, from: i32, to: i32, at: usize): usize {
  for (let i = from; i < to; i++) at = copyPiece(pieces[items[i]], at);
  return at;
}

function lengthOf(pieces: Ints, items: Ints, from: i32, to: i32): u64 {
  let length: u64 = 0;
  for (let i = from; i < to; i++) length += load<u32>(pieces[items[i]]);
  return length;
}

export function lister(
  intents: PathIntents,
  extents: PathExtents | null,
  format: LineFormat,
): Lister {
  return new Lister(intents, extents, format);
}

export function listFromTask(lister: Lister): void {
  lister.followTask();
}

export function listConcepts(lister: Lister, most: i32): i32 {
  return lister.fill(most);
}
