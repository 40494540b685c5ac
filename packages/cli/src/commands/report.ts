import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { createReport } from '@hassekit/explorer';
import type { Layout } from '@hassekit/render';
import type { Flags } from '../flags.js';
import { contextOf, isGraded, readAny, searchOptions } from '../input.js';
import { writeOutput } from '../output.js';
import { say } from '../terminal.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const loaded = await readAny(file, flags);
  const context = await (isGraded(loaded)
    ? (await import('../graded.js')).contextOf(loaded)
    : contextOf(loaded, file));
  const stem = file === '-' ? undefined : parse(file).name;
  const { html, summary } = await createReport(context, {
    ...searchOptions(context, flags, 'results'),
    title: stem,
    labels: flags.labels,
    layout: flags.layout as Layout | undefined,
    oneSided: flags.oneSided ?? (loaded.kind === 'graded-lattice' && loaded.lattice.oneSided),
    notices: loaded.notices,
    saved: loaded,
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
