// The commands and their flags. Each command's code is loaded only when it runs.
import { FORMATS, INPUT_FORMATS, STANDARD_LIMITS } from '@hassekit/io/internal';
import { grouped } from '@hassekit/set/internal';
import { Command, Option } from 'commander';
import { withLimitAdvice } from './errors.js';
import {
  type Flags,
  parseDelimiter,
  parseEncoding,
  parseMeasures,
  parseRule,
  parseShare,
  parseSteps,
  parseThreshold,
  repeated,
  wholeNumber,
} from './flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from './formats.js';
import { checkOutput } from './output.js';
import { parseScale } from './scales.js';
import { withoutPasswords } from './terminal.js';
import { version } from './version.js';

interface Definition {
  readonly summary: string;
  readonly options: Option[];
  /** The flags for reading that do not apply. */
  readonly ignores?: string[];
  readonly examples: string[];
  readonly load: () => Promise<{ run(file: string, flags: Flags): Promise<void> }>;
}

const to = (formats: readonly string[]): Option =>
  new Option('--to <format>', 'what to write; else the extension of --output decides').choices(
    formats,
  );
const count = (what: string): Option => new Option('--count', `print just the number of ${what}`);
const limit = (text: string): Option => new Option('--limit <n>', text).argParser(wholeNumber(0));
const labels = (): Option =>
  new Option('--labels <mode>', "what the diagram's nodes show").choices([
    'reduced',
    'full',
    'attributes',
    'none',
  ]);
const measures = (): Option =>
  new Option('--measures <names>', 'add support, stability, … to each concept, or all').argParser(
    parseMeasures,
  );
const layout = (...choices: string[]): Option =>
  new Option('--layout <name>', 'how the nodes are placed (default: layered)').choices(choices);
const drawing = (): Option[] => [
  labels(),
  layout('layered', 'force', 'additive', 'graphviz'),
  new Option('--caption <text>', 'put a TikZ picture in a figure'),
];
const logic = (): Option[] => [
  new Option('--logic <name>', 'read the cells as degrees from 0 to 1').choices([
    'godel',
    'lukasiewicz',
    'product',
  ]),
  new Option('--precision <n>', 'decimal places for the product logic (default: 1)').argParser(
    wholeNumber(0),
  ),
];
const graded = (): Option[] => [
  ...logic(),
  new Option('--one-sided', 'with degrees, keep the extents crisp'),
];
const search = (): Option[] => [
  new Option('--min-support <n>', 'keep what has this many objects: 5, or 2.5%').argParser(
    parseThreshold,
  ),
  new Option('--threads <n>', 'the most threads to use (default: one for each core)').argParser(
    wholeNumber(1),
  ),
];
const reading = (): Option[] => [
  new Option('--from <format>', 'the input format; else the content decides').choices(
    INPUT_FORMATS,
  ),
  new Option('--encoding <name>', 'the text encoding, as in windows-1250').argParser(parseEncoding),
  new Option('--delimiter <char>', 'the character between cells, or tab').argParser(parseDelimiter),
  new Option('--header', 'the first row names the attributes'),
  new Option('--no-header', 'the first row is data'),
  new Option('--names <column>', 'the column of object names: a heading, a number, or 0 for none'),
  new Option(
    '--group-by <column>',
    'with one line an item: the id of a basket; repeatable',
  ).argParser(repeated),
  new Option('--items <column>', 'with one line an item: the column of the items'),
  new Option('--sheet <name>', 'the sheet of a workbook, by name or number'),
  new Option(
    '--scale <column=kind>',
    'scale a column: size=ordinal:10,20, tags=list, note=ignore; repeatable',
  ).argParser(parseScale),
  new Option('--date-order <order>', 'how to read 01/02/2024').choices(['dmy', 'mdy']),
  ...Object.entries({
    bytes: 'bytes',
    cells: 'cells',
    'line-length': 'lineLength',
    nesting: 'nesting',
  } as const).map(([flag, name]) =>
    new Option(
      `--max-${flag} <n>`,
      `a limit on the input (default: ${grouped(STANDARD_LIMITS[name])})`,
    ).argParser(wholeNumber(1)),
  ),
];

const COMMANDS: Record<string, Definition> = {
  report: {
    summary: 'make one interactive HTML page with the diagram, table, concepts and rules',
    options: [...search(), ...graded(), labels(), layout('layered', 'force', 'additive')],
    examples: [
      'report animals.csv -o animals.html',
      'report survey.csv --min-support 10% -o top.html',
    ],
    load: () => import('./commands/report.js'),
  },
  info: {
    summary: 'show how the file was read, its size and its density',
    options: [to(OUTPUT_FORMATS.info)],
    examples: ['info animals.csv', 'info baskets.dat --to json'],
    load: () => import('./commands/info.js'),
  },
  concepts: {
    summary: 'list the concepts as they are found',
    options: [
      to(OUTPUT_FORMATS.concepts),
      ...search(),
      ...graded(),
      measures(),
      count('concepts'),
      new Option('--cluster <url>', 'hand the search to the workers at this Redis; writes jsonl'),
      limit('fail past n concepts'),
    ],
    examples: ['concepts animals.csv', 'concepts baskets.dat --min-support 2.5% -o frequent.jsonl'],
    load: () => import('./commands/concepts.js'),
  },
  lattice: {
    summary: 'give the concepts with their covering relation, or draw them',
    options: [
      to(OUTPUT_FORMATS.lattice),
      ...search(),
      ...graded(),
      ...drawing(),
      measures(),
      count('concepts, then of edges'),
      limit(
        `fail past n concepts (default: ${grouped(DEFAULT_LIMITS.lattice)}; ` +
          `${grouped(DEFAULT_LIMITS.dot)} for dot, ${grouped(DEFAULT_LIMITS.picture)} for pictures)`,
      ),
    ],
    examples: [
      'lattice animals.csv -o animals.svg',
      'lattice baskets.dat --min-support 50 --count',
    ],
    load: () => import('./commands/lattice.js'),
  },
  rules: {
    summary: 'list the rules that hold',
    options: [
      to(OUTPUT_FORMATS.rules),
      new Option('--basis <name>', 'which rules (default: canonical)').choices([
        'canonical',
        'direct',
        'hasse',
        'association',
      ]),
      new Option(
        '--simplify <names>',
        'apply equivalence rules in turn, as in comp,simp,rsimp',
      ).argParser(parseSteps),
      new Option('--min-confidence <share>', 'for association rules (default: 80%)').argParser(
        parseShare,
      ),
      new Option('--max-premises <n>', 'for association rules').argParser(wholeNumber(0)),
      new Option('--check <rule>', 'say whether "a, b -> c" holds, and why').argParser(parseRule),
      ...search(),
      ...logic(),
      count('rules'),
      limit(`fail past n rules (default: ${grouped(DEFAULT_LIMITS.rules)})`),
    ],
    examples: [
      'rules animals.csv',
      'rules baskets.dat --basis association --min-support 5% -o rules.md',
      'rules animals.csv --check "has feathers -> lays eggs"',
    ],
    load: () => import('./commands/rules.js'),
  },
  order: {
    summary: 'describe or draw an order, from "lower,upper" lines, a matrix or DOT',
    options: [
      to(OUTPUT_FORMATS.order),
      ...drawing(),
      limit(`draw at most n elements (default: ${grouped(DEFAULT_LIMITS.picture)} for pictures)`),
    ],
    ignores: ['--from', '--names', '--group-by', '--items', '--scale', '--date-order'],
    examples: ['order roles.csv', 'order roles.csv -o roles.svg'],
    load: () => import('./commands/order.js'),
  },
  convert: {
    summary: 'write the same table, or the same rules, in another format',
    options: [to(OUTPUT_FORMATS.convert), ...logic()],
    examples: ['convert survey.xlsx -o survey.cxt', 'convert animals.csv --to table'],
    load: () => import('./commands/convert.js'),
  },
  explore: {
    summary: 'find the rules of a domain by asking you; --output is where the answers are saved',
    options: [new Option('--background <file>', 'rules that are known to hold')],
    examples: ['explore animals.csv', 'explore animals.exploration.json'],
    load: () => import('./commands/explore.js'),
  },
};

const examplesText = (examples: string[]): string =>
  `\nExamples:\n${examples.map((example) => `  hassekit ${example}`).join('\n')}`;

const formatsText = (): string =>
  `\nFormats (* can be written too):\n${INPUT_FORMATS.toSorted()
    .map(
      (name) =>
        `  ${`${name}${FORMATS[name].write ? '*' : ''}`.padEnd(14)}${FORMATS[name].summary}`,
    )
    .join('\n')}`;

export function createProgram(): Command {
  const program = new Command('hassekit')
    .description('A table goes in; its concept lattice, diagram and rules come out.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText('after', formatsText)
    .addHelpText('after', examplesText(Object.values(COMMANDS).map(({ examples }) => examples[0])));

  for (const [name, { summary, options, ignores = [], examples, load }] of Object.entries(
    COMMANDS,
  )) {
    const command = program
      .command(name)
      .description(summary)
      .argument('<file>', 'the input, or - for standard input')
      .option('-o, --output <path>', 'write to this file, whole or not at all')
      .addHelpText('after', examplesText(examples))
      .action(async (file: string, given: Flags) => {
        const flags = given.output === '-' ? { ...given, output: undefined } : given;
        if (flags.output !== undefined) await checkOutput(flags.output, [file, flags.background]);
        try {
          await (await load()).run(file, flags);
        } catch (error) {
          throw withLimitAdvice(
            error,
            options.map(({ long }) => long),
          );
        }
      });
    if (name === 'convert') command.addHelpText('after', formatsText);
    for (const option of options) command.addOption(option);
    for (const option of reading().filter(({ long = '' }) => !ignores.includes(long)))
      command.addOption(option.helpGroup('Reading the input:'));
  }
  program
    .command('worker')
    .description('mine for a cluster, on one core, until stopped')
    .requiredOption('--cluster <url>', 'its Redis; HASSEKIT_REDIS_PASSWORD may hold the password')
    .addHelpText('after', examplesText(['worker --cluster redis://localhost:6379']))
    .action(async ({ cluster }: { cluster: string }) =>
      (await import('./commands/worker.js')).run(cluster),
    );
  return program;
}
