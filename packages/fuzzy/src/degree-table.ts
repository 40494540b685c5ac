// A table of degrees by positions on its chain, and its reduction to a cross table.
//
// Ordinal scaling: (object g, grade a) has (attribute m, grade b) if a ⊗ b ≤ I(g, m), for a, b > 0.
// The concepts of that cross table are the graded ones, with each degree spelt as the grades up to it.
// With a = 1 alone, they are the one-sided concepts.
import { Incidence } from '@hassekit/concepts/internal';
import { type FiniteUniverse, InputError, MissingElementError } from '@hassekit/set';
import { grouped, IndexListsBuilder, type Sorted } from '@hassekit/set/internal';
import { type Algebra, ROUNDING_ADVICE } from './algebra.js';
import { GradedSet, type GradedSetLike, gradedSetOf } from './graded-set.js';

/** The key of a graded context's {@link DegreeTable}. */
export const TABLE: unique symbol = Symbol('table');

/** The position of the degree of each object, or of each attribute. */
export type Vector = Uint8Array;

const MOST_SCALED_CELLS = 200_000_000;

export class DegreeTable<G, M> {
  constructor(
    readonly algebra: Algebra,
    readonly objects: FiniteUniverse<G>,
    readonly attributes: FiniteUniverse<M>,
    readonly rows: readonly Vector[],
  ) {}

  intentOf(extent: Vector): Vector {
    const intent = new Uint8Array(this.attributes.size).fill(this.algebra.top);
    this.rows.forEach((row, g) => {
      const implies = this.algebra.residua[extent[g]];
      for (let m = 0; m < row.length; m++) intent[m] = Math.min(intent[m], implies[row[m]]);
    });
    return intent;
  }

  extentOf(intent: Vector, oneSided: boolean): Vector {
    const { residua, top } = this.algebra;
    return Uint8Array.from(this.rows, (row) => {
      let least = top;
      for (let m = 0; m < row.length; m++) least = Math.min(least, residua[intent[m]][row[m]]);
      return oneSided && least < top ? 0 : least;
    });
  }

  scaled(oneSided: boolean): Incidence {
    const { residua, top } = this.algebra;
    const width = this.attributes.size * top;
    if (width * this.rows.length * (oneSided ? 1 : top) > MOST_SCALED_CELLS && top > 1) {
      throw new InputError(
        `${grouped(top + 1)} grades are too many for a table of this size. ${ROUNDING_ADVICE}`,
      );
    }
    const rows = new IndexListsBuilder();
    for (const row of this.rows) {
      for (let a = oneSided ? top : 1; a <= top; a++)
        rows.addList(this.spelt(row.map((position) => residua[a][position])));
    }
    return new Incidence(rows.build(), width);
  }

  /** The scaled attributes of `intent`. */
  spelt(intent: Vector): Sorted {
    const { top } = this.algebra;
    const scaled: number[] = [];
    intent.forEach((position, m) => {
      for (let b = 0; b < position; b++) scaled.push(m * top + b);
    });
    return Int32Array.from(scaled);
  }

  /** The least intent that has the `scaled` attributes. */
  unspelt(scaled: Iterable<number>): Vector {
    const { top } = this.algebra;
    const intent = new Uint8Array(this.attributes.size);
    for (const attribute of scaled) {
      const m = Math.floor(attribute / top);
      intent[m] = Math.max(intent[m], (attribute % top) + 1);
    }
    return intent;
  }

  vectorOf<T>(degrees: GradedSetLike<T>, universe: FiniteUniverse<T>, place: string): Vector {
    const vector = new Uint8Array(universe.size);
    for (const [element, degree] of gradedSetOf(degrees)) {
      if (!universe.has(element)) throw new MissingElementError(element, place);
      vector[universe.index(element)] = this.algebra.positionOf(degree);
    }
    return vector;
  }

  setOf<T>(vector: Vector, universe: FiniteUniverse<T>): GradedSet<T> {
    const { grades } = this.algebra;
    const pairs: [T, number][] = [];
    vector.forEach(
      (position, i) => position > 0 && pairs.push([universe.at(i) as T, grades[position]]),
    );
    return new GradedSet<T>(pairs);
  }
}
