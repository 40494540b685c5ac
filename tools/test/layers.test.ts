import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(__dirname, '../..');
const lint = (file: string, input: string) =>
  spawnSync(
    process.execPath,
    ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file],
    { cwd: root, input, encoding: 'utf8' },
  ).stdout;

it('the linter keeps the command off the mathematics', () =>
  expect(lint('packages/cli/src/probe.ts', "import '@hassekit/rules/internal';")).toContain(
    'Ask the study',
  ));

it('the linter keeps a package to the layers below it, and off Node', () => {
  const imports = [
    "import '@hassekit/set/internal';",
    "import '@hassekit/rules';",
    "void import('@hassekit/io');",
    "import 'node:fs';",
    "import '../../rules/src/rule.js';",
  ];
  const lines = [
    ...lint('packages/concepts/src/probe.ts', imports.join('\n')).matchAll(/^ +(\d+):\d+ +error/gm),
  ];
  expect(lines.map((match) => Number(match[1]))).toEqual([2, 3, 4, 5]);
});
