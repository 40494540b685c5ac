// The best single rule for some rows against the others, by a beam search and the bits that it saves.
//
// With P rows for and N against, a rule that matches p and q of them gains p · log₂(r / r₀) +
// q · log₂((1 − r) / (1 − r₀)), where r₀ = P / (P + N) and r is its own share, drawn a little towards r₀.
// Each condition costs the bits that it takes to name it.
import type { Meter, Sorted } from '@hassekit/set/internal';
import type { BinnedRows, Operator, Test } from './bins.js';

const WIDTH = 12;
const MOST_CONDITIONS = 6;
/** A share is drawn towards the base rate as by this many further rows. */
const PRIOR_ROWS = 2;
/** Near thresholds and like columns say the same, so there are fewer real choices than names. */
const DISCOUNT = 0.8;

export interface Conjunction {
  readonly tests: readonly Test[];
  /** The rows for and against that it matches. */
  readonly fors: Sorted;
  readonly againsts: Sorted;
  readonly cost: number;
  /** Its gain less its cost. */
  readonly worth: number;
}

interface Refinement {
  readonly parent: Conjunction;
  readonly test: Test;
  readonly counts: readonly [p: number, q: number];
  readonly cost: number;
  readonly worth: number;
}

/** The best rule that is right more than `leastOdds` times for each time that it is wrong. */
export function bestRule(
  table: BinnedRows,
  fors: Sorted,
  againsts: Sorted,
  leastOdds: number,
  meter: Meter,
): Conjunction | undefined {
  const base = fors.length / (fors.length + againsts.length);
  const gainOf = (p: number, q: number): number => {
    const share = (p + PRIOR_ROWS * base) / (p + q + PRIOR_ROWS);
    return share <= base
      ? -Infinity
      : p * Math.log2(share / base) + q * Math.log2((1 - share) / (1 - base));
  };
  let best: Refinement | undefined;
  let beam: Conjunction[] = [{ tests: [], fors, againsts, cost: 0, worth: 0 }];
  for (let depth = 0; depth < MOST_CONDITIONS && beam.length > 0; depth++) {
    // The order of conditions says nothing, so later ones are cheaper to name.
    const columnCost = Math.log2(table.binnings.length / (depth + 1));
    const open: Refinement[] = [];
    for (const parent of beam) {
      meter.step();
      forEachTest(table, parent, (feature, op, bin, p, q) => {
        if (p === 0 || q === parent.againsts.length) return;
        const cost = parent.cost + DISCOUNT * (columnCost + table.binnings[feature].cost);
        const worth = gainOf(p, q) - cost;
        const isBest = p > leastOdds * q && worth > (best?.worth ?? 0);
        const isOpen = q > 0 && (open.length < 4 * WIDTH || worth > open[open.length - 1].worth);
        if (!isBest && !isOpen) return;
        const refinement = {
          parent,
          test: { feature, op, bin },
          counts: [p, q] as const,
          cost,
          worth,
        };
        if (isBest) best = refinement;
        if (isOpen) insert(open, refinement);
      });
    }
    // No refinement can gain more than by losing all rows against and none for.
    const hopeful = open.filter(
      ({ counts, cost }) => gainOf(counts[0], 0) - cost > (best?.worth ?? 0),
    );
    beam = varied(hopeful).map((refinement) => applied(table, refinement));
  }
  return best && applied(table, best);
}

function insert(open: Refinement[], refinement: Refinement): void {
  const place = open.findIndex(({ worth }) => worth < refinement.worth);
  open.splice(place < 0 ? open.length : place, 0, refinement);
  open.length = Math.min(open.length, 4 * WIDTH);
}

/** The best, less those that are an earlier one in another order, or with a nearby threshold. */
function varied(refinements: readonly Refinement[]): Refinement[] {
  const seen = new Set<string>();
  const keyOf = ({ feature, op, bin }: Test): string =>
    `${feature}${op}${op === '=' || op === '!=' ? bin : ''}`;
  return refinements
    .filter(({ parent, test }) => {
      const key = [...parent.tests, test].map(keyOf).sort().join();
      return !seen.has(key) && seen.add(key);
    })
    .slice(0, WIDTH);
}

function applied(table: BinnedRows, { parent, test, cost, worth }: Refinement): Conjunction {
  const [fors, againsts] = [parent.fors, parent.againsts].map((rows) => table.select(rows, test));
  return { tests: [...parent.tests, test], fors, againsts, cost, worth };
}

type Visit = (feature: number, op: Operator, bin: number, p: number, q: number) => void;

/** Visits each test with the numbers of the parent's rows for and against that pass it. */
function forEachTest(table: BinnedRows, parent: Conjunction, visit: Visit): void {
  const [fors, againsts] = [table.tally(parent.fors), table.tally(parent.againsts)];
  table.binnings.forEach(({ feature: { kind }, steps: { length } }, f) => {
    const first = table.firsts[f];
    const allP = parent.fors.length - fors[first + length];
    const allQ = parent.againsts.length - againsts[first + length];
    for (let bin = 0, belowP = 0, belowQ = 0; bin < length; bin++) {
      const [p, q] = [fors[first + bin], againsts[first + bin]];
      if (p + q === 0) continue;
      if (kind !== 'quantity') {
        visit(f, '=', bin, p, q);
        if (length > 2) visit(f, '!=', bin, allP - p, allQ - q);
      } else if (belowP + belowQ > 0) {
        visit(f, '<', bin, belowP, belowQ);
        visit(f, '>=', bin, allP - belowP, allQ - belowQ);
      }
      belowP += p;
      belowQ += q;
    }
  });
}
