// The commands and their flags. Each command's code is loaded only when it runs.
import { createRequire } from 'node:module';
import { INPUT_FORMATS } from '@hassekit/io/internal';
import { grouped } from '@hassekit/set/internal';
import { Command, Option } from 'commander';
import { withLimitAdvice } from './errors.js';
import {
  type Flags,
  parseDelimiter,
  parseEncoding,
  parseMeasures,
  parseThreshold,
  wholeNumber,
} from './flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from './formats.js';
import { checkOutput } from './output.js';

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
const search = (): Option[] => [
  new Option('--min-support <n>', 'keep what has this many objects: 5, or 2.5%').argParser(
    parseThreshold,
  ),
  new Option('--threads <n>', 'the most threads to use').argParser(wholeNumber(1)),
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
];

const COMMANDS: Record<string, Definition> = {
  report: {
    summary: 'make one HTML page with the diagram, table, concepts and rules',
    options: [...search(), labels()],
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
      measures(),
      count('concepts'),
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
      labels(),
      measures(),
      count('concepts, then of edges'),
      limit(
        `fail past n concepts (default: ${grouped(DEFAULT_LIMITS.lattice)}; ` +
          `${grouped(DEFAULT_LIMITS.dot)} for dot, ${grouped(DEFAULT_LIMITS.svg)} for svg)`,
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
      new Option('--basis <name>', 'which rules').choices(['canonical']).default('canonical'),
      ...search(),
      count('rules'),
      limit(`fail past n rules (default: ${grouped(DEFAULT_LIMITS.rules)})`),
    ],
    examples: ['rules animals.csv', 'rules survey.csv --min-support 5% -o rules.md'],
    load: () => import('./commands/rules.js'),
  },
  order: {
    summary: 'describe or draw the order that lines of "lower,upper" give',
    options: [
      to(OUTPUT_FORMATS.order),
      labels(),
      limit(`draw at most n elements (default: ${grouped(DEFAULT_LIMITS.svg)} for svg)`),
    ],
    ignores: ['--from', '--names'],
    examples: ['order roles.csv', 'order roles.csv -o roles.svg'],
    load: () => import('./commands/order.js'),
  },
};

const examplesText = (examples: string[]): string =>
  `\nExamples:\n${examples.map((example) => `  hassekit ${example}`).join('\n')}`;

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('hassekit')
    .description('A table goes in; its concept lattice, diagram and rules come out.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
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
        if (flags.output !== undefined) await checkOutput(flags.output, file);
        try {
          await (await load()).run(file, flags);
        } catch (error) {
          throw withLimitAdvice(
            error,
            options.map(({ long }) => long),
          );
        }
      });
    for (const option of options) command.addOption(option);
    for (const option of reading().filter(({ long = '' }) => !ignores.includes(long)))
      command.addOption(option.helpGroup('Reading the input:'));
  }
  return program;
}
