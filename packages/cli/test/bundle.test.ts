import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, example, scratchFolder } from './command.js';

const folder = scratchFolder();

it("leaves V8's fast form of the string methods intact", () => {
  const probe = join(folder, 'probe.cjs');
  writeFileSync(
    probe,
    "process.on('exit', () => console.error(%HasFastProperties(String.prototype)));",
  );
  const words = [
    '--allow-natives-syntax',
    '--require',
    probe,
    BIN,
    'report',
    example('animals.csv'),
  ];
  const { stderr } = spawnSync(process.execPath, words, { stdio: ['ignore', 'ignore', 'pipe'] });
  expect(String(stderr)).toMatch(/^true$/m);
});
