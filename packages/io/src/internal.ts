// For hassekit's own packages. Unstable: anything here may change in any release.
export * from './json/results.js';
export { INPUT_FORMATS } from './options.js';
