// Compiles for Jest as @swc/jest does. That makes each export a getter, which an inner loop then calls at each
// use. No export of ours changes, so a module that has been run hands out its values in their place.
const { createHash } = require('node:crypto');
const swc = require('@swc/jest');

const AS_VALUES =
  "\nmodule.exports = Object.defineProperty({ ...exports }, '__esModule', { value: true });";
const isSource = (path) => /[\\/]packages[\\/]\w+[\\/]src[\\/]/.test(path);

exports.createTransformer = (options) => {
  const inner = swc.createTransformer(options);
  return {
    getCacheKey: (...given) =>
      createHash('sha1')
        .update(inner.getCacheKey(...given))
        .update(AS_VALUES)
        .digest('hex'),
    process(source, path, jestOptions) {
      const result = inner.process(source, path, jestOptions);
      return isSource(path) ? { ...result, code: result.code + AS_VALUES } : result;
    },
  };
};
