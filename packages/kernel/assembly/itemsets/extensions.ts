// A weight holds two counts: of all objects, and in its high half, of the *marked* ones, which decide
// what is frequent.
import { Ints, ints, Longs, longs } from '../memory';

export const MARK: u64 = 1 << 32;
export const WORD_WIDTH = 64;

/** The attributes that extend a set to a frequent one, by ascending rank. */
@unmanaged
export class Extensions {
  count: i32 = 0;
  ranks: Ints = ints(WORD_WIDTH);
  weights: Longs = longs(WORD_WIDTH);

  /** Empties the list, which will get `most` entries at most. */
  begin(most: i32): void {
    this.count = 0;
    this.ranks = this.ranks.withRoom(most);
    this.weights = this.weights.withRoom(most);
  }

  @inline
  add(rank: i32, weight: u64): void {
    this.ranks[this.count] = rank;
    this.weights[this.count++] = weight;
  }
}
