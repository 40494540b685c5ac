import { LawError } from '@hassekit/set';
import { IndexLists, quote } from '@hassekit/set/internal';
import { findCycle } from './graph/topological.js';
import { transitiveReduction } from './graph/transitive.js';
import type { PairTable } from './pair-table.js';

/** The error for elements that each come before the next, and the last before the first. */
export function cycleError(cycle: readonly unknown[]): LawError {
  const names = cycle.slice(0, 12).map(quote);
  if (cycle.length > names.length) names.push(`… (${cycle.length} in all)`);
  return new LawError(`An order can have no cycle: ${[...names, names[0]].join(' < ')}.`, cycle);
}

/** The covering pairs of the order that `graph` generates. Loops are dropped; a cycle is refused. */
export function reduceGraph<T>(graph: PairTable<T, T>): PairTable<T, T> {
  const links = IndexLists.from(
    Array.from(graph.rows, (row, node) => row.filter((to) => to !== node)),
  );
  const cycle = findCycle(links);
  if (cycle) throw cycleError(cycle.map((node) => graph.domain.at(node)));
  return { ...graph, rows: transitiveReduction(links) };
}
