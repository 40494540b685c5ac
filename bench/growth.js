// node bench/growth.js [PATTERN]
// Times public operations at one size and at ten times that size. A ratio near 10 is linear growth.
import { ConceptLattice, FormalContext, Population } from '@hassekit/concepts';
import { IntervalDescription, IntervalStrategy } from '@hassekit/patterns';
import { PartiallyOrderedMap } from '@hassekit/pomap';
import { PartiallyOrderedSet, PartialOrder } from '@hassekit/poset';
import { AbstractDirectedAcyclicGraph, FinitaryRelation, Projection } from '@hassekit/relational';
import { BasicBasis, Rule, SimplifiedBasis } from '@hassekit/rules';
import { FIFOSet, LimitError } from '@hassekit/set';
import { mix } from '@hassekit/set/internal';

let state = 0;
const below = (bound) => (mix(state++) >>> 0) % bound;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const chain = (size) => PartiallyOrderedSet.fromPairs(times(size - 1, (i) => [i, i + 1]));
/** Each element lies above three earlier ones, at most `reach` places back. */
const pairs = (size, reach) =>
  times(size - 1, (i) => times(3, () => [i - below(Math.min(i + 1, reach)), i + 1])).flat();
const side = (length) => times(length, () => `a${below(200)}`);
const rules = (size) => times(size, () => new Rule(side(3 + below(3)), side(1 + below(2))));

/** A lattice of about `size` concepts. */
function lattice(size) {
  for (let objects = 10; ; objects++) {
    const context = FormalContext.random({ objects, attributes: 30, density: 0.5, seed: 1 });
    if (context.countConcepts() >= size) return ConceptLattice.fromContext(context);
  }
}

class Path extends AbstractDirectedAcyclicGraph {
  #domain;

  constructor(size) {
    super();
    this.#domain = new FIFOSet(times(size, (i) => i));
  }

  get domain() {
    return this.#domain;
  }

  successors(node) {
    return new FIFOSet(this.#domain.has(node + 1) ? [node + 1] : []);
  }
}

function threeIntervals(population) {
  try {
    ConceptLattice.create(population, [new IntervalDescription()], [new IntervalStrategy()], {
      limit: 3,
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
}

/** Each has its smaller size, what makes its input, and the operation. */
const JOBS = {
  isLattice: [2400, lattice, (given) => given.isLattice()],
  isComplemented: [2400, lattice, (given) => given.isComplemented()],
  'extend with nothing new': [2400, lattice, (given) => given.extend([given.maximum])],
  pruneByStability: [2400, lattice, (given) => given.pruneByStability(0.5)],
  width: [2400, lattice, (given) => given.width],
  mobius: [2400, lattice, (given) => given.mobius(given.minimum, given.maximum)],
  'three intervals': [
    4000,
    (size) => Population.from(times(size, () => below(1e9))),
    threeIntervals,
  ],
  'a total order': [
    10_000,
    (size) => times(size, () => below(1e9)),
    (numbers) => new PartiallyOrderedSet(numbers, PartialOrder.natural),
  ],
  fromPairs: [10_000, (size) => pairs(size, size), PartiallyOrderedSet.fromPairs],
  subposet: [
    10_000,
    (size) => PartiallyOrderedSet.fromPairs(pairs(size, 100)),
    (poset) => poset.subposet([...poset].filter((x) => x % 2)),
  ],
  '1,000 isLessOrEqual': [
    10_000,
    chain,
    (poset) => times(1000, () => poset.isLessOrEqual(below(poset.size), below(poset.size))),
  ],
  '20 add and isLessOrEqual': [
    2000,
    chain,
    (poset) => times(20, (i) => poset.add(-1 - i).isLessOrEqual(0, 1)),
  ],
  reducedTopological: [
    500,
    (size) =>
      PartiallyOrderedMap.from(
        times(size, (i) => [[below(1e6), below(1e6)], i % 3]),
        PartialOrder.product(),
      ),
    (map) => [...map.reducedTopological()],
  ],
  simplification: [2000, rules, (given) => new SimplifiedBasis(given, { steps: ['simp'] })],
  generalization: [2000, rules, (given) => new SimplifiedBasis(given, { steps: ['gen'] })],
  toCanonical: [2000, rules, (given) => new BasicBasis(given).toCanonical()],
  'Projection.isSupersetOf': [
    10_000,
    (size) => new FinitaryRelation(times(size, (i) => [i, i])),
    (relation) => new Projection(relation, [0]).isSupersetOf(times(relation.size, (i) => [i])),
  ],
  sources: [10_000, (size) => new Path(size), (graph) => graph.sources.size],
};

function millisecondsOf(input, run) {
  const start = performance.now();
  run(input);
  return performance.now() - start;
}

const row = (name, ...cells) =>
  console.log(name.padEnd(26) + cells.map((cell) => cell.padStart(10)).join(''));
row('operation', 'size', 'ms', '10 × size', 'ratio');
for (const [name, [size, make, run]] of Object.entries(JOBS)) {
  if (!new RegExp(process.argv[2] ?? '').test(name)) continue;
  // The first run only warms up.
  const [, small, large] = [size, size, 10 * size].map((count) => millisecondsOf(make(count), run));
  row(name, String(size), small.toFixed(1), large.toFixed(1), (large / small).toFixed(0));
}
