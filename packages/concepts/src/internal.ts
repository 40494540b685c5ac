// For hassekit's own packages. Unstable: anything here may change in any release.
export { PACKED } from './closure/moore-family.js';
export { CONTEXT, ContextClosure, INCIDENCE } from './context/context-closure.js';
export { contextOf } from './context/formal-context.js';
export { Incidence } from './context/incidence.js';
export { MOST_MEASURED, PackedLattice } from './lattice/packed-lattice.js';
export { minSupportOf } from './mining/concept-cursor.js';
export { Miner, RECORD, type Task } from './mining/miner.js';
export { rootTable, type RootTable } from './mining/root-table.js';
export * from './lattice/reduced-labels.js';
export { maximalLists, upperIntents } from './context/neighbours.js';
export { minimalSetsOutside } from './generators/hitting-sets.js';
export * from './generators/minimal-generators.js';
export { isOfItsContext, latticeOf, wholeLatticeOf } from './lattice/concept-lattice.js';
export * from './scaling/conditions.js';
export * from './scaling/scale-column.js';
export { roundCuts, roundings } from './scaling/thresholds.js';
export { isMissing, isQuantity, STRAY_SHARE, valueName } from './scaling/values.js';
export { TimeOfDay } from './scaling/time-of-day.js';
export * from './measures/named.js';
export { ExtentTable } from './closure/extent-table.js';
export { packFamily } from './closure/family.js';
export { lowerExtents } from './context/neighbours.js';
export { ConceptCursor, countConcepts, listConcepts } from './mining/concept-cursor.js';
export { type End, endsOf, recordOf } from './mining/ends.js';
export { WRAP } from './closure/closed-set.js';
export { recipeOf } from './scaling/scale.js';
export * from './scaling/recipes.js';
export { PLACES } from './scaling/attribute-scales.js';
export type { Place, ScalePlaces } from './scaling/places.js';
export { ItemTable } from './itemsets/item-table.js';
export { PackedSublattice } from './lattice/sublattice.js';
export type { IntentCursor } from './parts/intent-cursor.js';
export { maximalCursor } from './parts/maximal.js';
export { nested } from './predicates/nesting.js';
export { isWholePopulation } from './predicates/population.js';
export { type LineFormat, lineOf, type Listing, listingOf } from './mining/listing.js';
export { topSupport } from './parts/top.js';
export { lowerCovers } from './lattice/covers.js';
export {
  enterConcept,
  ExtensionSweep,
  slotCountFor,
  type Stretch,
} from './lattice/extension-sweep.js';
export { type SearchTree, searchTree } from './lattice/search-tree.js';
export { countUpTo } from './parts/at-least.js';
export { DESCRIBE_GROUP } from './groups/groups.js';
