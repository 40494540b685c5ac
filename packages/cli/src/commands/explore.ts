import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { createInterface } from 'node:readline';
import { attributesNamed, parseNames } from '@hassekit/analysis/internal';
import { FormalContext } from '@hassekit/concepts';
import { writeJson } from '@hassekit/io';
import { writeFile } from '@hassekit/io/node';
import { AttributeExploration, Rule } from '@hassekit/rules';
import { HassekitError, InputError } from '@hassekit/set';
import { counted, nameList, printable } from '@hassekit/set/internal';
import { explainFileError, UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { choicesOf, load } from '../input.js';
import { writeOutput } from '../output.js';
import { say } from '../terminal.js';

/** Gives the next line, or undefined once the user has left. */
type Ask = (prompt: string) => Promise<string | undefined>;

export async function run(file: string, flags: Flags): Promise<void> {
  if (file === '-')
    throw new UsageError('explore takes its answers from standard input, so FILE must be a file.');
  const { exploration, path } = await begin(file, flags);
  const save = (): Promise<void> =>
    writeFile(path, writeJson(exploration)).catch((error: unknown) => {
      throw explainFileError(error, `Cannot write ${path}`);
    });
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const lines = terminal[Symbol.asyncIterator]();
  // Ctrl-C only ends the questions, so an answer that is being saved is never cut short.
  let isOpen = true;
  terminal.on('close', () => (isOpen = false));
  for (const source of [terminal, process]) source.on('SIGINT', () => terminal.close());
  const ask: Ask = async (prompt) => {
    terminal.setPrompt(printable(prompt));
    if (isOpen) terminal.prompt();
    return ((await lines.next()).value as string | undefined)?.trim();
  };

  try {
    await save();
    while (exploration.question && (await askOne(exploration, exploration.question, ask)))
      await save();
  } finally {
    terminal.close();
  }
  const tally = `${counted(exploration.accepted.size, 'rule')} and ${counted(exploration.context.objects.size, 'example')}`;
  say('');
  say(
    exploration.question
      ? `Saved ${tally}. Go on with: hassekit explore ${path}`
      : `Finished, with ${tally}, saved in ${path}`,
  );
  if (!exploration.question)
    await writeOutput(
      Array.from(exploration.accepted, (rule) => `${printable(String(rule))}\n`),
      undefined,
    );
}

/** The exploration in FILE, the one that an earlier run on FILE saved, or a new one. */
async function begin(
  file: string,
  flags: Flags,
): Promise<{ exploration: AttributeExploration; path: string }> {
  const { content: loaded, study } = await load(file, { ...flags, background: undefined });
  const { context } = study;
  if (!(context instanceof FormalContext))
    throw new InputError(`${file} holds degrees, and explore needs a cross table.`);
  const path =
    flags.output ?? (loaded.kind === 'exploration' ? file : `${parse(file).name}.exploration.json`);
  const saved =
    path !== file && existsSync(path) ? (await load(path, {}, () => true)).content : loaded;
  const { background = [] } = await choicesOf({ background: flags.background });
  const examples = saved.kind === 'exploration' ? saved.exploration.context : undefined;
  if (saved !== loaded) {
    if (
      !examples?.attributes.equals(context.attributes) ||
      !examples.objects.isSupersetOf(context.objects) ||
      !examples.subcontext({ objects: context.objects }).equals(context)
    ) {
      throw new InputError(
        `${path} is there already, and is no exploration of ${file}. Choose another --output.`,
      );
    }
    say(`Going on from ${path}.`);
  }
  if (saved.kind !== 'exploration')
    return { exploration: new AttributeExploration(context, { background }), path };
  const known = saved.exploration;
  const added = background.filter((rule) => !known.background.entails(rule));
  return {
    exploration: new AttributeExploration(known.context, {
      background: [...known.background, ...added],
      accepted: known.accepted,
    }),
    path,
  };
}

/** Asks until the question is answered. False if the user leaves first. */
async function askOne(
  exploration: AttributeExploration,
  { premises, conclusions }: Rule,
  ask: Ask,
): Promise<boolean> {
  const { attributes } = exploration.context;
  const subject = premises.size === 0 ? 'everything' : `everything with ${nameList(premises)} also`;
  for (;;) {
    say('');
    const answer = (
      await ask(`Does ${subject} have ${nameList(conclusions)}? [y]es, [n]o, [q]uit: `)
    )?.toLowerCase();
    if (answer === undefined || /^q(uit)?$/.test(answer)) return false;
    if (/^y(es)?$/.test(answer)) return Boolean(exploration.accept());
    if (!/^no?$/.test(answer)) continue;
    const name = await ask('Name a counterexample: ');
    if (name === '') continue;
    const others =
      name === undefined
        ? name
        : await ask(
            `Which of ${nameList(attributes.difference(premises))} does it have? With commas: `,
          );
    if (name === undefined || others === undefined) return false;
    try {
      return Boolean(
        exploration.reject(name, [...premises, ...attributesNamed(parseNames(others), attributes)]),
      );
    } catch (error) {
      if (!(error instanceof HassekitError)) throw error;
      say(error.message);
    }
  }
}
