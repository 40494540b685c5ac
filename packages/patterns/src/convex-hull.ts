import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import { type Field, Reader } from './field.js';
import { comparePoints, corners, type Point, side } from './geometry.js';
import { NUMBER } from './interval.js';

const text = ([x, y]: Point): string => `(${x}, ${y})`;

function pointReader<I>(xField: Field<I, number>, yField: Field<I, number>): Reader<I, Point> {
  const [x, y] = [xField, yField].map((field) => new Reader<I, number>(field, NUMBER));
  const get = (one: I): Point | undefined => {
    const point = [x.read(one), y.read(one)];
    return point.includes(undefined) ? undefined : (point as [number, number]);
  };
  return new Reader({ name: `(${x.name}, ${y.name})`, get }, [
    'points',
    (value): value is Point => Array.isArray(value),
  ]);
}

/** The conditions that bound the hull of `points`: a half-plane for each side, or one for a flat hull. */
function bounds(points: readonly Point[]): [says: string, test: (point: Point) => boolean][] {
  const hull = corners(points);
  const [a, b] = hull;
  if (hull.length === 1) return [[`= ${text(a)}`, (p) => comparePoints(a, p) === 0]];
  if (hull.length === 2) {
    return [
      [
        `between ${text(a)} and ${text(b)}`,
        (p) => side(a, b, p) === 0 && comparePoints(a, p) <= 0 && comparePoints(p, b) <= 0,
      ],
    ];
  }
  return hull.map((from, i) => {
    const to = hull[(i + 1) % hull.length];
    return [`on or left of ${text(from)} to ${text(to)}`, (p) => side(from, to, p) >= 0];
  });
}

/** Describes points in the plane by the sides of their convex hull, exactly. O(n log n). */
export class ConvexHullDescription<I> extends Description<I> {
  readonly #reader: Reader<I, Point>;

  constructor(x: Field<I, number>, y: Field<I, number>) {
    super();
    this.#reader = pointReader(x, y);
  }

  /** One predicate for each side, unless a coordinate is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (points) =>
      bounds(points).map((bound) => this.#reader.predicate(...bound)),
    );
  }
}

/** Takes one corner off the convex hull, so it leads to every convex set. O(corners × n log n). */
export class ConvexHullStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, Point>;

  constructor(x: Field<I, number>, y: Field<I, number>) {
    super();
    this.#reader = pointReader(x, y);
  }

  /** The hull without each of its corners, and the hull itself, which drops the missing values. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (points) => {
      const parts = [
        points,
        ...corners(points).map((corner) => points.filter((p) => comparePoints(p, corner) !== 0)),
      ];
      return parts.map((part) => {
        const tests = bounds(part);
        const says = `in the hull of {${corners(part).map(text).join(', ')}}`;
        return this.#reader.predicate(
          says,
          (p) => part.length > 0 && tests.every(([, test]) => test(p)),
        );
      });
    });
  }
}
