// For hassekit's own packages. Unstable: anything here may change in any release.
export { Hasse } from './hasse/hasse.js';
export * from './hasse/numbering.js';
