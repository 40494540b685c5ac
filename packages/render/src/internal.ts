// For hassekit's own packages. Unstable: anything here may change in any release.
export * from './tables/concepts.js';
export * from './tables/rules.js';
export * from './tables/table.js';
export * from './text/escape.js';
export * from './text/phrases.js';
export * from './labels.js';
export * from './layout/geometry.js';
export * from './scene/scene.js';
export * from './scene/shapes.js';
export * from './scene/tikz.js';
export * from './scene/poset-scene.js';
export * from './tables/scaling.js';
export * from './tables/insights.js';
export * from './tables/rule-measures.js';
export * from './tables/rule-output.js';
export * from './tables/intents.js';
