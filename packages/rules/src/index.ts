/**
 * Rules between attributes: bases, simplification, proofs and attribute exploration.
 *
 * @packageDocumentation
 */
export { AssociationBasis } from './association/association-basis.js';
export type { AssociationOptions } from './association/bounds.js';
export { AssociationRules, type AssociationRulesOptions } from './association/association-rules.js';
export type { RuleMeasureName } from './measures.js';
export { AttributeExploration, type ExplorationOptions } from './attribute-exploration.js';
export { BasicBasis, Basis, type DerivationStep, type Proof } from './basis.js';
export { CanonicalBasis } from './canonical/canonical-basis.js';
export { RelativeBasis, type RelativeBasisOptions } from './canonical/relative-basis.js';
export { CanonicalDirectBasis } from './direct/canonical-direct-basis.js';
export { type BasisSource, GeneratedBasis, type GeneratedBasisOptions } from './generated-basis.js';
export { HasseDiagramOrderedBasis } from './hasse-diagram-ordered-basis.js';
export { Rule, type RuleMeasures } from './rule.js';
export { EquivalenceRegistry, type EquivalenceRule } from './simplification/registry.js';
export { type SimplificationOptions, SimplifiedBasis } from './simplification/simplified-basis.js';
export type { Condition } from './explanation/condition.js';
export { Explanation, type ExplanationRule } from './explanation/explanation.js';
