// Loads the files of the bundle as `require` would, but from V8's bytecode where the build has left some for
// this very Node. That saves a tenth of a small job.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { join } = require('node:path');
const { Script } = require('node:vm');

const folder = join(__dirname, '../bundle');
const bytecodeFolder = join(folder, `${process.version}-${process.platform}-${process.arch}`);
const requireOutside = createRequire(join(folder, 'main.cjs'));
const modules = new Map();

/** `name` is that of a file in the bundle. */
function compile(name) {
  const [filename, bytecode] = [join(folder, name), join(bytecodeFolder, name)];
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  return new Script(wrap(readFileSync(filename, 'utf8')), { filename, cachedData });
}

function load(specifier) {
  if (!specifier.startsWith('./')) return requireOutside(specifier);
  if (!modules.has(specifier)) {
    const module = { exports: {} };
    modules.set(specifier, module);
    const run = compile(specifier).runInThisContext();
    run(module.exports, load, module, join(folder, specifier), folder);
  }
  return modules.get(specifier).exports;
}

module.exports = { bytecodeFolder, compile, load };
