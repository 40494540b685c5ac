// Loaded on demand. Importing the package itself that way would keep all of it in one bundle.
export { writeJson, writeRules } from '@hassekit/io';
export { documentOf, posetFields } from '@hassekit/io/internal';
