// What the host can call. `src/exports.ts` gives the same functions their TypeScript types.
export { intList, ints } from './memory';
export { rankedTable, readyTable } from './table/ranked-table';
export {
  descendSets,
  extensionCount,
  extensionRank,
  extensionSupport,
  openSets,
} from './itemsets/set-level';
export { childSet, setTree } from './itemsets/set-tree';
export { nextRules, ruleFinder, startRules } from './itemsets/rule-finder';
export { generatorCount, recordSteps, setSteps } from './itemsets/set-steps';
export { bytes, copyPieces } from './text/pieces';
export { lists } from './table/lists';
export { anneal, annealer } from './drawing/annealer';
export { countConcepts, miner, startTask, stopTask } from './mining/miner';
export { followTask, pathIntents, recordConcepts } from './mining/intents';
export { pathExtents } from './mining/extents';
export { listConcepts, lister, listFromTask } from './mining/lister';
export { commonBits } from './table/bit-columns';
export { extensionTable } from './generators/extension-table';
export { nextShortRules, shortRules } from './generators/short-rules';
export { coverGroup, groupGains, weighGroup } from './table/group-gains';
export { hittingSets, nextHittingSets } from './generators/hitting-sets';
