// `npm start [-- FILE [FLAGS]]`: sets up, then runs `hassekit report` on FILE or on the example.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import './setup.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const given = process.argv.slice(2);
const { status, stderr } = spawnSync(
  process.execPath,
  [
    path('../packages/cli/bin/hassekit.cjs'),
    'report',
    ...(given.length > 0 ? given : [path('../examples/elements.csv')]),
    ...(given.some((word) => /^(-o|--output)/.test(word)) ? [] : ['--output', 'report.html']),
  ],
  // npm runs scripts in the package root; the user's paths start where they typed the command.
  { cwd: process.env.INIT_CWD ?? process.cwd(), stdio: ['inherit', 'inherit', 'pipe'] },
);
// The summary is a notice to the command, but it is the result of this script.
(status === 0 ? process.stdout : process.stderr).write(stderr ?? '');
process.exitCode = status ?? 1;
