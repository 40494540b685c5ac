// Compiles the kernel's AssemblyScript, if it has changed, to a string that any bundler can carry.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../packages/kernel', import.meta.url));
const target = join(folder, 'dist/binary.cjs');
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];

const hash = createHash('sha256').update(readFileSync(fileURLToPath(import.meta.url)));
for (const file of readdirSync(join(folder, 'assembly'), { recursive: true }).sort())
  if (file.endsWith('.ts')) hash.update(readFileSync(join(folder, 'assembly', file)));
const stamp = `// From sources with the SHA-256 ${hash.digest('hex')}\n`;

if (!existsSync(target) || !readFileSync(target, 'utf8').startsWith(stamp)) {
  const { main } = await import('assemblyscript/asc');
  let binary;
  // With the names of its functions, a profile shows where the time goes.
  const { error } = await main(
    ['assembly/index.ts', '--baseDir', folder, '--outFile', 'kernel.wasm', '--debug', ...FLAGS],
    { stderr: process.stderr, writeFile: (_, content) => void (binary = content) },
  );
  if (error) process.exit(1);
  mkdirSync(join(folder, 'dist'), { recursive: true });
  // Were the string the whole module, a bundler would derive an object from `String.prototype`, which slows every string method.
  writeFileSync(target, `${stamp}exports.binary = '${Buffer.from(binary).toString('base64')}';\n`);
}
