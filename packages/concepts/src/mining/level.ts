// The search follows LCM (Uno, Kiyomi and Arimura, 2004): prefix-preserving closure extension.
//
// A concept's children come from adding one *candidate* attribute and closing. The child that adds
// rank r passes on only candidates below r, and is *canonical* if its closure gains nothing above
// r. Every concept is the canonical child of exactly one other, so each is found once.
//
// Each concept on the current path has a level: its own reduced table. A level numbers its live
// attributes afresh, in rank order; candidates come first, then *guards*, the higher ranks that are
// kept only for the test of canonicity. Rows that agree on the candidates are merged into one, with
// the sum of their weights and the intersection of their guards.
//
// A candidate whose closure gains a higher attribute g is *blocked by* g. Below a child that can
// never add g it cannot be part of any concept, so that child's table drops it.
import type { IntList } from '@hassekit/set/internal';

/** Rows of sorted local numbers: row i is `items` from `starts[i]` to before `starts[i + 1]`. */
export interface ListRows {
  readonly starts: Int32Array;
  readonly items: Int32Array;
  readonly weights: Int32Array;
}

/** The part of a table of lists that makes up a child's table. */
export interface Excerpt {
  source: ListRows;
  /** The rows to take are `rows` from `from` to before `to`. */
  rows: Int32Array;
  from: number;
  to: number;
  /** The child's number for each of the source's, or -1 to drop it. */
  renaming: Int32Array;
  /** The rank of each of the child's numbers. */
  ranks: Int32Array;
  liveCount: number;
  candidateCount: number;
}

/** A concept's reduced table, and a cursor over its canonical, frequent children. */
export interface Level {
  /** The number of objects of the current child. */
  readonly support: number;
  /** The rank of the attribute that made the current child. */
  readonly generator: number;
  /** Moves to the next child, by ascending generator. False when none is left. */
  nextChild(): boolean;
  /** Moves to just before the first child whose generator is `rank` or more. */
  seek(rank: number): void;
  /** Appends the ranks that the current child adds to the intent. */
  addedRanks(out: IntList): void;
  /** Loads the current child's table into one of `below`; undefined if it has no candidates. */
  descend(below: Levels): Level | undefined;
}

/** The reusable levels of one depth, one of each kind. */
export interface Levels {
  /** Loads `excerpt` into the kind of level that suits its width. */
  load(excerpt: Excerpt): Level;
  readonly word: WordLoader;
  readonly bits: BitLoader;
}

/** How a table of one-word rows is filled: `begin`, `append` for each row, then `open`. */
export interface WordLoader {
  /** Space for the ranks of a table that is numbered afresh. */
  readonly ownRanks: Int32Array;
  begin(ranks: Int32Array, candidates: number, rowCount: number): void;
  append(row: number, weight: number): void;
  open(): Level;
}

/** The same for rows of several words. `append` takes the row from `source` at `at`, masked. */
export interface BitLoader {
  begin(ranks: Int32Array, candidates: Int32Array, words: number, rowCount: number): void;
  append(source: Int32Array, at: number, mask: Int32Array, weight: number): void;
  /** For rows of two words: appends each of `source` that has `bit`, and opens. */
  takeTwo(source: Int32Array, sourceEnd: number, bit: number, mask: Int32Array): Level;
  open(): Level;
}
