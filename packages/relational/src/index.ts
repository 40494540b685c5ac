/**
 * Finitary and binary relations.
 *
 * @packageDocumentation
 */
export { AbstractBinaryRelation } from './abstract-binary-relation.js';
export { AbstractDirectedAcyclicGraph } from './abstract-directed-acyclic-graph.js';
export { AbstractEndoRelation } from './abstract-endo-relation.js';
export { AbstractFinitaryRelation } from './abstract-finitary-relation.js';
export { BinaryRelation, type BinaryRelationOptions } from './binary-relation.js';
export { FinitaryRelation, type FinitaryRelationOptions } from './finitary-relation.js';
export { Link, type Pair } from './link.js';
export type { ByPlace } from './places.js';
export { Projection } from './projection.js';
export { Selection } from './selection.js';
export type { Tuple } from './tuple.js';
