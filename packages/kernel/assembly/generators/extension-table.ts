// For each concept of a lattice and each attribute, the concept that the two close to. Concepts are
// numbered by descending support, and attributes by their places among the frequent ones. Most pairs
// close to the concept itself or to an infrequent one, so only the others, its *steps*, are listed.
//
//   blocks:  [ bits of the intent | bits of the steps | place of the first step in `targets` ]
//            one for each concept and each 32 attributes
import { IntList, Ints, ints } from '../memory';
import { Lists } from '../table/lists';

/** Stands for a closure that is not frequent. It is above every concept's number. */
export const INFREQUENT = i32.MAX_VALUE;

const INTENT = 0;
const STEPS = 1;
const FIRST = 2;
const BLOCK = 3;

@unmanaged
export class ExtensionTable {
  private words: i32;
  private blocks: Ints;
  /** It has room for all pairs, which costs nothing until it is written. */
  private targets: Ints;
  private targetCount: i32 = 0;
  /** By attribute: the largest closure so far, for the concept that is being entered. */
  private best: Ints;

  /** The first `size` concepts are frequent. `down` has their lower covers. */
  constructor(
    public intents: Lists,
    down: Lists,
    public size: i32,
    public width: i32,
  ) {
    const words = (width + 31) >> 5;
    this.words = words;
    this.blocks = ints(size * words * BLOCK);
    this.targets = ints(size * width);
    this.best = ints(width);
    for (let attribute = 0; attribute < width; attribute++) this.best[attribute] = INFREQUENT;
    // A closure lies below some cover, and is the largest that any cover gives.
    for (let concept = size - 1; concept >= 0; concept--) {
      this.enterIntent(concept);
      for (let k = down.starts[concept]; k < down.starts[concept + 1]; k++)
        if (down.items[k] < size) this.gatherFrom(down.items[k], concept);
      this.enterSteps(concept);
    }
  }

  @inline
  intentHas(concept: i32, attribute: i32): bool {
    return (this.block(concept, attribute >> 5)[INTENT] & (1 << attribute)) !== 0;
  }

  /** The concept that `concept` closes to with `attribute`. */
  @inline
  extension(concept: i32, attribute: i32): i32 {
    const block = this.block(concept, attribute >> 5);
    const bit = 1 << attribute;
    if ((block[STEPS] & bit) === 0) return (block[INTENT] & bit) !== 0 ? concept : INFREQUENT;
    return this.targets[block[FIRST] + popcnt(block[STEPS] & (bit - 1))];
  }

  /** Adds to `steps` the attributes that lead from `concept` to another before `end`, ascending. */
  listSteps(concept: i32, end: i32, steps: IntList): void {
    for (let word = 0; word < this.words; word++) {
      const block = this.block(concept, word);
      for (let rest = block[STEPS], at = block[FIRST]; rest !== 0; rest &= rest - 1)
        if (this.targets[at++] < end) steps.push((word << 5) + ctz(rest));
    }
  }

  @inline
  private block(concept: i32, word: i32): Ints {
    return changetype<Ints>(this.blocks.address((concept * this.words + word) * BLOCK));
  }

  private enterIntent(concept: i32): void {
    const intents = this.intents;
    for (let k = intents.starts[concept]; k < intents.starts[concept + 1]; k++)
      this.block(concept, intents.items[k] >> 5)[INTENT] |= 1 << intents.items[k];
  }

  private gatherFrom(cover: i32, concept: i32): void {
    const targets = this.targets;
    for (let word = 0; word < this.words; word++) {
      const own = this.block(concept, word);
      const lower = this.block(cover, word);
      const best = changetype<Ints>(this.best.address(word << 5));
      const gained = lower[INTENT] & ~own[INTENT];
      own[STEPS] |= gained | lower[STEPS];
      for (let rest = gained; rest !== 0; rest &= rest - 1) best[ctz(rest)] = cover;
      for (let rest = lower[STEPS], at = lower[FIRST]; rest !== 0; rest &= rest - 1)
        best[ctz(rest)] = min(best[ctz(rest)], targets[at++]);
    }
  }

  private enterSteps(concept: i32): void {
    for (let word = 0; word < this.words; word++) {
      const block = this.block(concept, word);
      block[FIRST] = this.targetCount;
      for (let rest = block[STEPS]; rest !== 0; rest &= rest - 1) {
        const attribute = (word << 5) + ctz(rest);
        this.targets[this.targetCount++] = this.best[attribute];
        this.best[attribute] = INFREQUENT;
      }
    }
  }
}

export function extensionTable(intents: Lists, down: Lists, size: i32, width: i32): ExtensionTable {
  return new ExtensionTable(intents, down, size, width);
}
