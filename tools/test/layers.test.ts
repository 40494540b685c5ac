import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const PROBES = {
  cli: ["import '@hassekit/rules/internal';"],
  concepts: [
    "import '@hassekit/set/internal';",
    "import '@hassekit/rules';",
    "void import('@hassekit/io');",
    "import 'node:fs';",
    "import '../../rules/src/rule.js';",
  ],
};
/** The linter is slow to start, so one process takes all probes. */
const PROGRAM = `
  import { ESLint } from 'eslint';
  const linter = new ESLint();
  const found = {};
  for (const [name, lines] of Object.entries(JSON.parse(process.argv[1]))) {
    const filePath = 'packages/' + name + '/src/probe.ts';
    [{ messages: found[name] }] = await linter.lintText(lines.join('\\n'), { filePath });
  }
  console.log(JSON.stringify(found));`;

let complaints: Record<string, { line: number; message: string }[]>;
beforeAll(() => {
  const words = ['--input-type=module', '--eval', PROGRAM, JSON.stringify(PROBES)];
  const cwd = join(__dirname, '../..');
  complaints = JSON.parse(spawnSync(process.execPath, words, { cwd, encoding: 'utf8' }).stdout);
});

it('the linter keeps the command off the mathematics', () =>
  expect(complaints.cli[0].message).toContain('Ask the study'));

it('the linter keeps a package to the layers below it, and off Node', () =>
  expect(complaints.concepts.map(({ line }) => line)).toEqual([2, 3, 4, 5]));
