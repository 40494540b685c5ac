// Holds the promise to programs: no line of a released API report may go or change. A line that was only
// widened is listed in api/released/widened.json, with the lines that now stand for it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The lines of a report, each after the name of the declaration that it is part of. */
export function linesOf(report) {
  let owner = '';
  return report.split('\n').flatMap((line) => {
    if (/^[a-z]/.test(line))
      owner = /(?:class|interface|function|type|const|enum|namespace) (\w+)/.exec(line)?.[1] ?? '';
    return owner && /\w/.test(line) && !line.startsWith('`') ? [`${owner}: ${line.trim()}`] : [];
  });
}

/** A member that an existing interface now demands, which breaks whoever makes such an object. */
function isNewDemand(line, released, interfaces) {
  const [, owner, member] = /^(\w+): (?:readonly )?(\w+)[:(<]/.exec(line) ?? [];
  return interfaces.has(owner) && /Options$/.test(owner) && member && !released.has(line);
}

/** The released lines that `present` lacks, and the new ones that narrow its options. A widened line may have moved `elsewhere`. */
export function brokenLines(released, present, widened = {}, elsewhere = new Set()) {
  const [before, now] = [released, present].map((report) => new Set(linesOf(report)));
  const interfaces = new Set(
    Array.from(released.matchAll(/^export interface (\w+)/gm), (match) => match[1]),
  );
  const isKept = (line) =>
    now.has(line) ||
    (widened[line]?.length > 0 &&
      widened[line].every((other) => now.has(other) || elsewhere.has(other)));
  return [
    ...[...before].filter((line) => !isKept(line)),
    ...[...now].filter((line) => isNewDemand(line, before, interfaces)),
  ];
}

/** The same for all reports in `folder`, against those in its folder `released`. */
export function brokenPromises(folder) {
  const read = (...path) =>
    existsSync(join(folder, ...path)) ? readFileSync(join(folder, ...path), 'utf8') : '';
  const widened = JSON.parse(read('released', 'widened.json'));
  const reports = readdirSync(folder).filter((name) => name.endsWith('.md'));
  const all = new Set(reports.flatMap((name) => linesOf(read(name))));
  return readdirSync(join(folder, 'released'))
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) =>
      brokenLines(read('released', name), read(name), widened, all).map(
        (line) => `${name}: ${line}`,
      ),
    );
}
