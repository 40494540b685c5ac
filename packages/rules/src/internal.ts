// For hassekit's own packages. Unstable: anything here may change in any release.
export { directMeter, KNOWN_RULES } from './direct/canonical-direct-basis.js';
export { PremiseTable } from './direct/premise-table.js';
export { properPremises } from './direct/proper-premises.js';
export * from './reading-order.js';
export { TARGET } from './explanation/explanation.js';
export * from './explanation/regions.js';
export * from './explanation/features.js';
export { ROWS, RuleRows } from './association/rule-rows.js';
export { RuleSearch } from './association/rule-search.js';
export * from './measures.js';
export {
  countedRule,
  countsOf,
  measureOf,
  reworded,
  ruleFields,
  speaksOf,
  storedRule,
} from './rule.js';
export * from './sorting.js';
export { partialRulesOf } from './association/concept-rules.js';
export { shortConceptRules } from './association/short-concept-rules.js';
export { targetOf } from './explanation/target.js';
export { MOST_RULES } from './generated-basis.js';
export * from './explanation/record-cells.js';
export { parseNames } from './syntax.js';
export { DEFAULT_CONFIDENCE } from './association/bounds.js';
