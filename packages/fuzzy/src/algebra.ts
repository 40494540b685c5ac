// A chain as tables over the positions of its grades. All later arithmetic is on these small integers.
import { InputError, LawError } from '@hassekit/set';
import { grouped, quote, requireChoice } from '@hassekit/set/internal';
import { AbstractResiduatedChain, type Logic, LOGICS } from './chain.js';
import { degreeOf, PLACES, tidy } from './degree.js';

/** A position fits a byte. */
const MOST_GRADES = 256;
export const ROUNDING_ADVICE = 'Round the degrees, say to one decimal place.';

export class Algebra extends AbstractResiduatedChain {
  /** The position of the grade 1. */
  readonly top: number;
  readonly products: Uint8Array[];
  readonly residua: Uint8Array[];
  readonly #grades: readonly number[];
  readonly #positions: Map<number, number>;

  constructor(
    readonly logic: Logic | 'custom',
    grades: readonly number[],
    product: (i: number, j: number) => number,
    readonly precision?: number,
  ) {
    super();
    if (grades.length > MOST_GRADES) throw tooFine(`are ${grouped(grades.length)} grades`);
    this.#grades = Object.freeze(grades);
    this.#positions = new Map(grades.map((grade, i) => [grade, i]));
    this.top = grades.length - 1;
    this.products = grades.map((_, i) => Uint8Array.from(grades, (_, j) => product(i, j)));
    this.residua = this.products.map((row) =>
      Uint8Array.from(grades, (_, j) => row.findLastIndex((position) => position <= j)),
    );
  }

  get grades(): readonly number[] {
    return this.#grades;
  }

  times(x: number, y: number): number {
    return this.#grades[this.products[this.positionOf(x)][this.positionOf(y)]];
  }

  positionOf(degree: number): number {
    const position = this.#positions.get(tidy(degree));
    if (position !== undefined) return position;
    throw new InputError(
      `${quote(degree)} is not one of the grades ${quote(this.#grades)}.` +
        (this.logic === 'custom' ? '' : ' Add it with the option grades.'),
    );
  }
}

function tooFine(cause: string): InputError {
  return new InputError(`There ${cause}, and the most is ${MOST_GRADES}. ${ROUNDING_ADVICE}`);
}

/** The chain of `logic` that holds the `used` degrees. */
export function algebraOf(
  logic: Logic | AbstractResiduatedChain,
  used: Iterable<number>,
  precision: number | undefined,
): Algebra {
  if (precision !== undefined && logic !== 'product')
    throw new InputError('A precision goes with the product logic only.');
  if (logic instanceof Algebra) return logic;
  if (logic instanceof AbstractResiduatedChain) return tabulated(logic);
  requireChoice(logic, LOGICS, 'logic');
  const grades = ascending([0, 1, ...used]);
  if (logic === 'godel') return new Algebra(logic, grades, Math.min);
  return logic === 'product' ? product(grades, precision ?? 1) : lukasiewicz(grades);
}

const ascending = (degrees: number[]): number[] => [...new Set(degrees)].sort((a, b) => a - b);
const evenGrades = (steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => tidy(i / steps));

function lukasiewicz(used: number[]): Algebra {
  for (let steps = 1; steps < MOST_GRADES; steps++) {
    if (used.every((degree) => tidy(Math.round(degree * steps) / steps) === degree))
      return new Algebra('lukasiewicz', evenGrades(steps), (i, j) => Math.max(0, i + j - steps));
  }
  throw tooFine('must be many evenly spaced grades to hold these degrees');
}

/** Rounding up keeps x ⊗ y ≤ z true exactly when xy ≤ z, and that is all that concepts depend on. */
function product(used: number[], precision: number): Algebra {
  if (![0, 1, 2].includes(precision))
    throw new InputError(`precision must be 0, 1 or 2 decimal places, not ${quote(precision)}.`);
  // The grades 0 and 1 are closed under the product as they are.
  const grades = used.length === 2 ? used : ascending([...used, ...evenGrades(10 ** precision)]);
  const units = grades.map((grade) => BigInt(Math.round(grade * 10 ** PLACES)));
  const squareUnits = units.map((unit) => unit * 10n ** BigInt(PLACES));
  const times = (i: number, j: number): number => {
    const exact = units[i] * units[j];
    return squareUnits.findIndex((grade) => grade >= exact);
  };
  return new Algebra('product', grades, times, precision);
}

function tabulated(chain: AbstractResiduatedChain): Algebra {
  const grades = Array.from(chain.grades, (grade) => degreeOf(grade, () => 'A grade'));
  if (String(ascending([0, 1, ...grades])) !== String(grades))
    throw new InputError(`The grades must ascend from 0 to 1, and ${quote(grades)} do not.`);
  const refuse = (law: string, ...positions: number[]): never => {
    const witness = positions.map((i) => grades[i]);
    throw new LawError(`The chain's product is not ${law}: see ${witness.join(', ')}.`, witness);
  };
  const algebra = new Algebra('custom', grades, (i, j) => {
    const position = grades.indexOf(tidy(chain.times(chain.grades[i], chain.grades[j])));
    return position < 0 ? refuse('always a grade', i, j) : position;
  });
  const { products: times, top } = algebra;
  for (let i = 0; i <= top; i++) {
    if (times[i][top] !== i) refuse('neutral at 1', i);
    for (let j = 0; j <= top; j++) {
      if (times[i][j] !== times[j][i]) refuse('commutative', i, j);
      if (j > 0 && times[i][j] < times[i][j - 1]) refuse('monotone', i, j - 1, j);
      for (let k = 0; k <= top; k++)
        if (times[times[i][j]][k] !== times[i][times[j][k]]) refuse('associative', i, j, k);
    }
  }
  return algebra;
}
