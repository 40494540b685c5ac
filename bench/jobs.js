// What the benchmark runs on a file. A job is one of the command's, with its expected counts.
// Its `yardstick` is another of our jobs, which it is timed against in the place of a peer.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rules = (kind, minSupport, confidence, expected) => ({
  kind,
  minSupport,
  confidence,
  expected,
  flags: ['--min-confidence', `${confidence}%`],
});

/** The standard jobs, by the name of the data set. */
const STANDARD = {
  'chess.dat': [
    { kind: 'concepts', minSupport: 1000, expected: '4445374' },
    { kind: 'intents', minSupport: 1000, expected: '4445374' },
    { kind: 'maximal', minSupport: 1000, expected: '114382' },
  ],
  'connect.dat': [{ kind: 'concepts', minSupport: 5000, expected: '14475836' }],
  'adult.dat': [
    { kind: 'concepts', expected: '2082756' },
    { kind: 'intents', expected: '2082756' },
    { kind: 'aoc', expected: '26885 228431' },
    { kind: 'groups' },
    { kind: 'explanation', flags: ['--target', '115'] },
    rules('all-rules', 49, 60, '3155090'),
    rules('association', 489, 60, '230511'),
  ],
  'rand-200x50-d50.dat': [{ kind: 'concepts', expected: '4753960' }],
  'retail.dat': [
    { kind: 'concepts', expected: '2183309' },
    { kind: 'intents', expected: '2183309' },
    { kind: 'report', yardstick: 'concepts' },
    { kind: 'groups' },
    rules('all-rules', 20, 50, '48450'),
    rules('association', 20, 50, '46776'),
  ],
  'T10I4D100K.dat': [
    { kind: 'concepts', expected: '2347376' },
    rules('all-rules', 10, 50, '657871'),
  ],
  'mushroom.dat': [
    { kind: 'concepts', expected: '238710' },
    { kind: 'lattice', expected: '238710 1370991' },
    { kind: 'extents', expected: '238710', yardstick: 'concepts' },
    { kind: 'open', expected: '238710 1370991', yardstick: 'lattice' },
    { kind: 'stability', expected: '238710 1370991' },
    { kind: 'canonical', expected: '2323' },
  ],
  'mushroom.arff': [{ kind: 'groups' }, { kind: 'explanation', flags: ['--target', 'class'] }],
  'nursery.dat': [{ kind: 'lattice', expected: '183079 1133755' }],
  'anonymous-web.dat': [{ kind: 'lattice', expected: '129009 588933' }],
  'tic-tac-toe.dat': [{ kind: 'direct', expected: '24702' }],
  'vote.dat': [{ kind: 'canonical', expected: '13948' }],
  'seasoningplanner_de.cxt': [{ kind: 'drawing', expected: '532' }],
  'prod2-10000.txt': [
    { kind: 'poset', expected: '77393' },
    { kind: 'map', expected: '77393' },
  ],
  'prod3-10000.txt': [{ kind: 'poset', expected: '252153' }],
  'div-10000.txt': [{ kind: 'poset', expected: '24300' }],
  'div-50000.txt': [{ kind: 'poset', expected: '129954' }],
};

const ANY_TABLE = ['concepts', 'lattice', 'canonical'].map((kind) => ({ kind }));

/** The jobs for the file called `name`. */
export function jobsFor(name) {
  if (Object.hasOwn(STANDARD, name)) return STANDARD[name];
  if (name.startsWith('graded-'))
    return ['godel', 'lukasiewicz', 'one-sided'].map((kind) => ({ kind }));
  return /^(prod\d+|div)-\d+\.txt$/.test(name) ? [{ kind: 'poset' }, { kind: 'map' }] : ANY_TABLE;
}

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const COMMAND = path('../packages/cli/bin/hassekit.cjs');
const COMMANDS = {
  concepts: ['concepts'],
  lattice: ['lattice'],
  open: ['lattice'],
  stability: ['lattice', '--measures', 'stability'],
  godel: ['concepts', '--logic', 'godel'],
  lukasiewicz: ['concepts', '--logic', 'lukasiewicz'],
  'one-sided': ['concepts', '--logic', 'godel', '--one-sided'],
  canonical: ['rules'],
  direct: ['rules', '--basis', 'direct'],
};

/** Jobs whose whole result is written, to a sink that discards it. */
const WRITTEN = {
  groups: ['explain'],
  explanation: ['explain'],
  report: ['report'],
  extents: ['concepts', '--to', 'jsonl'],
  intents: ['concepts', '--no-extents'],
  maximal: ['concepts', '--maximal', '--no-extents'],
  aoc: ['lattice', '--only', 'aoc'],
  'all-rules': ['rules', '--basis', 'all', '--sort', 'none'],
  association: ['rules', '--basis', 'association'],
};

export const isWritten = ({ kind }) => kind in WRITTEN;

/** The arguments with which Node runs our side of a job. */
export function ourArguments({ kind, minSupport = 0, flags = [] }, file, threads) {
  const cut = minSupport > 0 ? ['--min-support', String(minSupport)] : [];
  const hasThreads = WRITTEN[kind]?.[0] !== 'explain';
  const rest = [file, ...cut, ...(hasThreads ? ['--threads', threads] : []), ...flags];
  if (kind in WRITTEN) return [COMMAND, ...WRITTEN[kind], ...rest];
  if (kind === 'drawing') return [path('drawing.js'), file];
  if (!(kind in COMMANDS)) return [path('poset.js'), kind, file];
  return [COMMAND, ...COMMANDS[kind], ...rest, '--count'];
}

/** The file that a job reads: that of the data, or a lattice of it that is first stored in `scratch`. */
export function inputOf({ kind }, file, scratch) {
  if (kind !== 'open') return file;
  const stored = join(scratch, 'lattice.json');
  execFileSync(process.execPath, [COMMAND, 'lattice', file, '-o', stored]);
  return stored;
}
