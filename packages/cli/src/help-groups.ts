// How `--help` arranges the flags of a command: by purpose, the common ones first.
import type { Option } from 'commander';

/** The heading of the flags that are in no other group. */
const COMMON = 'Common:';

const GROUPS: Readonly<Record<string, readonly string[]>> = {
  'Association rules:': [
    '--min-confidence',
    '--conclusion',
    '--min-lift',
    '--min-premises',
    '--max-premises',
    '--non-redundant',
    '--sort',
  ],
  'Exact rules:': ['--background', '--simplify'],
  'Part of a large lattice:': [
    '--min-stability',
    '--only',
    '--maximal',
    '--min-delta',
    '--factors',
    '--coverage',
  ],
  'The picture:': [
    '--labels',
    '--layout',
    '--nest',
    '--black-and-white',
    '--font-size',
    '--size-by-count',
    '--caption',
  ],
  'Degrees and predicates:': ['--logic', '--precision', '--one-sided', '--strategy'],
  'Large jobs:': ['--limit', '--threads', '--cluster'],
};

/** `options` with their headings, in the order in which those are shown. An option that has a heading keeps it. */
export function inGroups(options: readonly Option[]): Option[] {
  const headings = [COMMON, ...Object.keys(GROUPS)];
  const headingOf = ({ long = '', helpGroupHeading }: Option): string =>
    helpGroupHeading ?? headings.find((heading) => GROUPS[heading]?.includes(long)) ?? COMMON;
  const grouped = options.map((option) => option.helpGroup(headingOf(option)));
  const shown = new Set([...headings, ...grouped.map(headingOf)]);
  return [...shown].flatMap((heading) => grouped.filter((option) => headingOf(option) === heading));
}
