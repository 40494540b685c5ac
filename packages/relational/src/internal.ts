// For hassekit's own packages. Unstable: anything here may change in any release.
export * from './pair-table.js';
export * from './graph-order.js';
