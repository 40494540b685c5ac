// The generators of a lattice up to a length, depth first. A set is a generator if it closes to
// another concept than each of its subsets with one member less, and those are then generators too.
import { Ints, ints } from '../memory';
import { ExtensionTable, INFREQUENT } from './extension-table';

/** A generator of this length would lie under 2³² concepts. */
const LONGEST = 32;

/** A cursor. It starts on the empty set. */
@unmanaged
export class GeneratorWalk {
  length: i32 = 0;
  /** The current generator, ascending. */
  members: Ints = ints(LONGEST);
  /** For each length on the path: the concept, and those of the subsets with one member less. */
  private concepts: Ints = ints(LONGEST);
  private subsets: Ints = ints(LONGEST * LONGEST);
  /** For each length on the path: the attributes that extend it to a generator, and the stretch of them still to try. */
  private candidates: Ints;
  private nexts: Ints = ints(LONGEST);
  private ends: Ints = ints(LONGEST);

  constructor(
    private table: ExtensionTable,
    private maxLength: i32,
  ) {
    this.candidates = ints(LONGEST * table.width);
    if (maxLength > 0)
      for (let attribute = 0; attribute < table.width; attribute++) this.offer(attribute);
  }

  @inline
  get concept(): i32 {
    return this.concepts[this.length];
  }

  /** Whether `attribute` is in the current set, or in the closure of a proper subset. */
  followsFromPart(attribute: i32): bool {
    const length = this.length;
    for (let member = length - 1; member >= 0; member--) {
      const subset = this.subsets[length * LONGEST + member];
      if (this.members[member] === attribute || this.table.intentHas(subset, attribute))
        return true;
    }
    return false;
  }

  /** Moves to the next generator. False when none is left. */
  next(): bool {
    while (this.nexts[this.length] === this.ends[this.length]) {
      if (this.length === 0) return false;
      this.length--;
    }
    const parent = this.length;
    this.add(this.candidates[this.nexts[parent]++]);
    this.nexts[this.length] = this.length * this.table.width;
    this.ends[this.length] = this.nexts[this.length];
    if (this.length < this.maxLength)
      for (let i = this.nexts[parent]; i < this.ends[parent]; i++) this.offer(this.candidates[i]);
    return true;
  }

  private add(attribute: i32): void {
    const table = this.table;
    const subsets = this.subsets;
    const parent = this.length++;
    const at = this.length * LONGEST;
    for (let member = 0; member < parent; member++)
      subsets[at + member] = table.extension(subsets[at - LONGEST + member], attribute);
    subsets[at + parent] = this.concepts[parent];
    this.members[parent] = attribute;
    this.concepts[this.length] = table.extension(this.concepts[parent], attribute);
  }

  /** Makes `attribute` a candidate of the current generator, if the two make another. */
  private offer(attribute: i32): void {
    const length = this.length;
    const lower = this.table.extension(this.concept, attribute);
    if (lower === this.concept || lower === INFREQUENT) return;
    for (let member = length - 1; member >= 0; member--)
      if (this.table.extension(this.subsets[length * LONGEST + member], attribute) === lower)
        return;
    this.candidates[this.ends[length]++] = attribute;
  }
}
