// A congruence is fixed by the join-irreducibles that it glues to their lower covers. Gluing k forces j if,
// for some meet-irreducible m, j ↗ m and k ↙ m (Freese, Ježek and Nation, 1995). Two elements are glued when
// the same unglued join-irreducibles lie below them.
import type { Pair } from '@hassekit/relational';
import { requirePairs, strongComponents, transitiveReduction } from '@hassekit/relational/internal';
import { type AbstractFiniteSet, FiniteUniverse, type SearchOptions } from '@hassekit/set';
import {
  CONTENT_OF,
  FrozenSet,
  IndexLists,
  INSPECT,
  type InspectArguments,
  inspectItems,
  Meter,
  range,
  recognised,
  showContent,
  type Sorted,
  sortedDifference,
} from '@hassekit/set/internal';
import type { AbstractPartiallyOrderedSet } from '../abstract-partially-ordered-set.js';
import { numberCovers, subposetOf } from '../hasse/constructions.js';
import { Hasse } from '../hasse/hasse.js';
import { elementsAt, nodeOf, type Numbering, once, recogniserFor } from '../hasse/numbering.js';
import { chainsOrAntichains } from '../structure/subsets.js';
import { type AbstractLattice, latticeNumbering, LatticeView } from './abstract-lattice.js';

/** The join-irreducibles; the class of each, among those that force each other; and the order in which a class forces those below it. */
interface Forcing {
  readonly irreducibles: Sorted;
  readonly classes: Int32Array;
  readonly order: Hasse;
}

function forcingOf(hasse: Hasse): Forcing {
  const irreducibles = hasse.withCovers('down', 1);
  const forced = Array.from(irreducibles, () => new Set<number>());
  for (const m of hasse.withCovers('up', 1)) {
    const outside = range(irreducibles.length).filter((i) => !hasse.isBelow(irreducibles[i], m));
    const ups = outside.filter((i) => hasse.isBelow(irreducibles[i], hasse.up.at(m)[0]));
    for (const k of outside)
      if (hasse.isBelow(hasse.down.at(irreducibles[k])[0], m))
        for (const j of ups) forced[k].add(j);
  }
  const classes = strongComponents(IndexLists.from(forced));
  const lowers = Array.from(
    { length: classes.reduce((most, own) => Math.max(most, own + 1), 0) },
    (): number[] => [],
  );
  forced.forEach((js, k) => {
    for (const j of js) if (classes[j] !== classes[k]) lowers[classes[k]].push(classes[j]);
  });
  return { irreducibles, classes, order: new Hasse(transitiveReduction(IndexLists.from(lowers))) };
}

/** An equivalence on a lattice that meet and join respect. As an iterable, it gives its classes, which are intervals. */
export class Congruence<T> implements Iterable<AbstractFiniteSet<T>> {
  readonly #numbering: Numbering<T>;
  readonly #glued: Sorted;
  #known: Map<number, AbstractFiniteSet<T>> | undefined;
  #leastOf: Int32Array | undefined;

  /** @internal `glued` are classes of the forcing order, with all below them. */
  constructor(numbering: Numbering<T>, glued: Sorted) {
    [this.#numbering, this.#glued] = [numbering, glued];
    showContent(this);
  }

  /** The least congruence of `lattice` that glues each of `pairs`. Cubic in the irreducibles, once. */
  static of<T>(lattice: AbstractPartiallyOrderedSet<T>, pairs: Iterable<Pair<T>>): Congruence<T> {
    const numbering = latticeNumbering(lattice);
    const { hasse } = numbering;
    const { irreducibles, classes, order } = once(hasse, forcingOf);
    const seeds = requirePairs(pairs).flatMap((pair) => {
      const [a, b] = [nodeOf(numbering, pair[0]), nodeOf(numbering, pair[1])];
      return [
        ...classes.filter(
          (_, i) => hasse.isBelow(irreducibles[i], a) !== hasse.isBelow(irreducibles[i], b),
        ),
      ];
    });
    return new Congruence(numbering, order.ideal(seeds));
  }

  /** The number of classes. */
  get size(): number {
    return this.#classes.size;
  }

  /** The classes. */
  [Symbol.iterator](): Iterator<AbstractFiniteSet<T>> {
    return this.#classes.values();
  }

  /** The elements that are glued to `element`. */
  classOf(element: T): AbstractFiniteSet<T> {
    return this.#classes.get(this.#least[nodeOf(this.#numbering, element)]) as AbstractFiniteSet<T>;
  }

  /** The lattice of the classes. */
  quotient(): AbstractLattice<AbstractFiniteSet<T>> {
    const leasts = Int32Array.from(this.#classes.keys()).sort();
    const domain = new FiniteUniverse(
      Array.from(leasts, (node) => this.#classes.get(node) as AbstractFiniteSet<T>),
    );
    const numbering = numberCovers({
      domain,
      coDomain: domain,
      rows: subposetOf(this.#numbering, leasts).hasse.up,
    });
    return new LatticeView(() => numbering);
  }

  /** Whether `other` is a congruence with the same classes. O(elements). */
  equals(other: unknown): boolean {
    return other instanceof Congruence && new FrozenSet(this).equals(new FrozenSet(other));
  }

  /** A hash of the classes. O(elements). */
  hashCode(): number {
    return new FrozenSet(this).hashCode();
  }

  /** The classes as arrays, for `JSON.stringify`. */
  toJSON(): T[][] {
    return Array.from(this, (members) => [...members]);
  }

  /** @internal */
  [CONTENT_OF](): unknown {
    return new Set(this);
  }

  /** The classes, as in `{1, 3} {2, 6}`. */
  toString(): string {
    return [...this].join(' ');
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectItems(this, ...how);
  }

  /** For each node, the least of its class. A node is glued to a lower cover that has as many unglued irreducibles below it. */
  get #least(): Int32Array {
    if (this.#leastOf) return this.#leastOf;
    const { hasse } = this.#numbering;
    const { irreducibles, classes } = once(hasse, forcingOf);
    const free = new Set(sortedDifference(range(classes.length), this.#glued));
    const counts = new Int32Array(hasse.size);
    for (const node of irreducibles.filter((_, i) => free.has(classes[i])))
      for (const upper of hasse.filter([node])) counts[upper]++;
    const least = range(hasse.size);
    for (let node = hasse.size - 1; node >= 0; node--)
      least[node] =
        least[hasse.down.at(node).find((lower) => counts[lower] === counts[node]) ?? node];
    return (this.#leastOf = least);
  }

  get #classes(): Map<number, AbstractFiniteSet<T>> {
    const numbering = this.#numbering;
    const setOf = (nodes: Sorted): AbstractFiniteSet<T> =>
      new FrozenSet(recognised(elementsAt(numbering, nodes), recogniserFor(numbering)));
    const members = (): Sorted[] => [...IndexLists.byLabel(this.#least, this.#least.length)];
    return (this.#known ??= new Map(
      members().flatMap((nodes, least) =>
        nodes.length > 0 ? [[least, setOf(nodes)] as const] : [],
      ),
    ));
  }
}

/** All congruences of `lattice`, the finest first. Lazy; there can be exponentially many. */
export function congruences<T>(
  lattice: AbstractPartiallyOrderedSet<T>,
  options: SearchOptions = {},
): IterableIterator<Congruence<T>> {
  const numbering = latticeNumbering(lattice);
  const { order } = once(numbering.hasse, forcingOf);
  return new Meter(options, 'congruences').over(
    chainsOrAntichains(order, 'antichains'),
    (tops) => new Congruence(numbering, order.ideal(tops)),
  );
}

/** Whether `lattice` has just two congruences: the one that glues nothing, and the one that glues all. Cubic in the irreducibles. */
export function isSimple<T>(lattice: AbstractPartiallyOrderedSet<T>): boolean {
  return once(latticeNumbering(lattice).hasse, forcingOf).order.size === 1;
}
