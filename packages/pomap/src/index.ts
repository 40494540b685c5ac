/**
 * A persistent map whose keys are partially ordered.
 *
 * @packageDocumentation
 */
export { MapNode, type MapNodeFields } from './map-node.js';
export {
  type Equivalence,
  type NearestOptions,
  PartiallyOrderedMap,
} from './partially-ordered-map.js';
