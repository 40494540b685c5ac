/**
 * Rules between attributes, and their bases.
 *
 * @packageDocumentation
 */
export { Basis } from './basis.js';
export { CanonicalBasis } from './canonical/canonical-basis.js';
export { type BasisSource, GeneratedBasis } from './generated-basis.js';
export { Rule, type RuleMeasures } from './rule.js';
