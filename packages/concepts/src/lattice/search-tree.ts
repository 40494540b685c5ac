import { type IndexLists, IndexListsBuilder, IntList, range } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import { ConceptCursor, type MiningOptions } from '../mining/concept-cursor.js';
import type { RootTable } from '../mining/root-table.js';

/**
 * The concepts as the search met them, depth first, with the tree that it followed. The bottom of
 * the context is always there, and last; if the search did not reach it, it is outside the tree.
 */
export interface SearchTree {
  readonly table: RootTable;
  readonly intents: IndexLists;
  readonly supports: Int32Array;
  /** For each concept in the tree, the rank that made it from its parent; -1 for the top. */
  readonly generators: Int32Array;
  /** For each concept in the tree, the first concept after its subtree. */
  readonly subtreeEnds: Int32Array;
}

/** Runs the search and records it. */
export function searchTree(incidence: Incidence, options: MiningOptions): SearchTree {
  const cursor = new ConceptCursor(incidence, options);
  const intents = new IndexListsBuilder();
  const supports = new IntList();
  const generators = new IntList();
  const subtreeEnds = new IntList();
  const path: number[] = [];
  const closeSubtrees = (depth: number): void => {
    while (path.length > depth) subtreeEnds.items[path.pop() as number] = generators.length;
  };
  let hasBottom = false;

  while (cursor.next()) {
    const items = cursor.intent();
    const { length } = items;
    for (let i = 0; i < length; i++) intents.push(items[i]);
    intents.endList();
    supports.push(cursor.support);
    hasBottom = length === incidence.attributeCount;
    if (cursor.support === 0) continue;
    closeSubtrees(cursor.depth);
    path.push(generators.length);
    generators.push(cursor.generator);
    subtreeEnds.push(0);
  }
  closeSubtrees(0);

  if (!hasBottom) {
    cursor.meter.count();
    const everything = range(incidence.attributeCount);
    for (const attribute of everything) intents.push(attribute);
    intents.endList();
    supports.push(incidence.extentOf(everything).length);
  }
  return {
    table: cursor.table,
    intents: intents.build(),
    supports: supports.view(),
    generators: generators.view(),
    subtreeEnds: subtreeEnds.view(),
  };
}
