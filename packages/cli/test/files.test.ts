import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, hassekitProcess as hassekit, scratchFolder } from './command.js';

const folder = scratchFolder();
const TABLE = ',a,b\ng,X,\nh,X,X\n';
const at = (name: string) => join(folder, name);
/** Runs a shell line in which `hassekit` is the built command. */
const shell = (line: string) =>
  spawnSync('bash', ['-c', `hassekit() { "$NODE" "$BIN" "$@"; }; ${line}`], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, BIN },
  });
beforeEach(() => writeFileSync(at('t.csv'), TABLE));

describe('--output', () => {
  it.each(['-o /dev/stdout >> log', '-o /dev/fd/3 3>> log'])('%s adds to the log', (words) => {
    shell(`echo first > log; hassekit concepts t.csv --count ${words}`);
    expect(readFileSync(at('log'), 'utf8')).toBe('first\n2\n');
  });

  it('keeps the mode of the file', () => {
    writeFileSync(at('shared.txt'), '');
    chmodSync(at('shared.txt'), 0o666);
    shell('umask 077; hassekit concepts t.csv -o shared.txt');
    expect(statSync(at('shared.txt')).mode & 0o777).toBe(0o666);
  });

  it('writes through a dangling link', () => {
    symlinkSync('real.txt', at('link.txt'));
    shell('hassekit concepts t.csv --count -o link.txt');
    expect([
      lstatSync(at('link.txt')).isSymbolicLink(),
      readFileSync(at('real.txt'), 'utf8'),
    ]).toEqual([true, '2\n']);
  });

  it('spares the file on standard input', () => {
    expect(shell('hassekit convert - -o t.csv < t.csv').status).toBe(2);
    expect(readFileSync(at('t.csv'), 'utf8')).toBe(TABLE);
  });
});

it('a closed standard error does not end the job', () => {
  const { stdout } = shell(
    'exec 3> >(:); sleep 0.1; hassekit concepts t.csv --count 2>&3; echo $?',
  );
  expect(stdout).toBe('2\n0\n');
});

it('close readings come with commands that work as they are printed', () => {
  writeFileSync(
    at('l.csv'),
    "member's id,day,item\n1,2024-01-02,tea\n1,2024-01-03,jam\n2,2024-01-02,tea\n2,2024-01-02,rye\n3,2024-01-03,oat\n",
  );
  const { status, stderr } = shell('hassekit info l.csv --to json');
  const commands = stderr.match(/hassekit .*/g) ?? [];
  expect([status, commands.map((line) => JSON.parse(shell(line).stdout).objects)]).toEqual([
    1,
    [3, 4, 5],
  ]);
});

it('a flag that cannot apply is bad usage', () =>
  expect(hassekit('info - --sheet 2', TABLE)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--sheet cannot apply'),
  }));
