// For hassekit's own packages. Unstable: anything here may change in any release.
export { MEASURE_NAMES } from '@hassekit/concepts/internal';
export { LOGICS } from '@hassekit/fuzzy/internal';
export * from './bases.js';
export * from './bounds.js';
export * from './check.js';
export { CHOICE_NAMES, isSupport, keyOf, objectCountOf } from './choices.js';
export type * from './data/data.js';
export * from './editing.js';
export * from './overview.js';
export * from './requests.js';
export { sourceIn } from './sources.js';
export { DATA, FOR_RULES, studyOf, studyOfFields, withPage } from './study.js';
export { placementsAt, sidesAt } from './storing.js';
export * from './view.js';
export * from './documents.js';
export * from './regions.js';
export * from './names.js';
export {
  isStreamed,
  measureOf,
  MOST_RULES,
  parseNames,
  RULE_MEASURE_NAMES,
  ruleFields,
} from '@hassekit/rules/internal';
export { PART_NAMES, partKindOf } from './parts.js';
export * from './nesting.js';
export { parseStrategyKind, STRATEGY_NAMES } from './strategies.js';
export { attributeFor, conclusionsIn } from './conclusions.js';
export { targetField } from './features.js';
export { flagOf } from './choices.js';
export * from './profile.js';
export * from './rule-query.js';
export * from './scale-words.js';
export * from './exploring.js';
export { DESCRIBE_GROUP } from '@hassekit/concepts/internal';
