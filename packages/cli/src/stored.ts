// Loaded on demand. Importing the package itself that way would keep all of it in one bundle.
export { latticeDocument } from '@hassekit/analysis/internal';
export { writeJson } from '@hassekit/io';
export { documentOf, posetFields } from '@hassekit/io/internal';
