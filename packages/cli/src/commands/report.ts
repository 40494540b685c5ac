import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { createReport } from '@hassekit/explorer';
import type { Flags } from '../flags.js';
import { load, searchOptions } from '../input.js';
import { writeOutput } from '../output.js';
import { say } from '../terminal.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const { study } = await load(file, flags);
  const stem = file === '-' ? undefined : parse(file).name;
  const { html, summary } = await createReport(study, {
    ...searchOptions(flags, 'results'),
    title: stem,
  });
  // A page is of no use in a terminal, so there it goes to a new file.
  const path = flags.output ?? (process.stdout.isTTY ? unusedName(stem ?? 'report') : undefined);
  await writeOutput([html], path);
  if (path === undefined) return;
  say(summary);
  say(`The page is at ${resolve(path)}`);
}

function unusedName(stem: string): string {
  let name = `${stem}.html`;
  for (let number = 2; existsSync(name); number++) name = `${stem}-${number}.html`;
  return name;
}
