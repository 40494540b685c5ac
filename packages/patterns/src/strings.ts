// Text is taken by code points, so that no pattern holds half of a character.
import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import { type Field, type Kind, Reader } from './field.js';

const TEXT: Kind<string> = ['text', (value) => typeof value === 'string'];

function commonPrefix(texts: string[]): string {
  let prefix = '';
  for (const character of texts[0]) {
    if (!texts.every((text) => text.startsWith(character, prefix.length))) break;
    prefix += character;
  }
  return prefix;
}

/** For each start in `text`, the longest stretch that all `texts` contain, and the character after it. */
function commonStretches(
  text: string,
  texts: string[],
): { common: string; next?: string; isMaximal: boolean }[] {
  const characters = [...text];
  const isCommon = (part: string): boolean => texts.every((other) => other.includes(part));
  let end = 0;
  return characters.map((_, start) => {
    const before = (end = Math.max(end, start));
    while (end < characters.length && isCommon(characters.slice(start, end + 1).join(''))) end++;
    return {
      common: characters.slice(start, end).join(''),
      next: characters[end],
      isMaximal: end > before,
    };
  });
}

function startsWith<I>(reader: Reader<I, string>, prefix: string): Predicate<I> {
  return reader.predicate(`starts with ${JSON.stringify(prefix)}`, (text) =>
    text.startsWith(prefix),
  );
}

function contains<I>(reader: Reader<I, string>, part: string): Predicate<I> {
  return reader.predicate(`contains ${JSON.stringify(part)}`, (text) => text.includes(part));
}

/** Describes texts by their longest common prefix. O(their length). */
export class PrefixDescription<I> extends Description<I> {
  readonly #reader: Reader<I, string>;

  constructor(field?: Field<I, string>) {
    super();
    this.#reader = new Reader(field, TEXT);
  }

  /** One predicate, unless the prefix is empty or a value is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (texts) =>
      [commonPrefix(texts)].filter(Boolean).map((prefix) => startsWith(this.#reader, prefix)),
    );
  }
}

/** Lengthens the common prefix by one character, so it leads to the trie of the texts. O(their length). */
export class PrefixStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, string>;

  constructor(field?: Field<I, string>) {
    super();
    this.#reader = new Reader(field, TEXT);
  }

  /** One selector for each character that follows the prefix, and one for the prefix itself. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (texts) => {
      const prefix = commonPrefix(texts);
      const longer = texts.map(
        (text) => prefix + ([...text.slice(prefix.length, prefix.length + 2)][0] ?? ''),
      );
      return [...new Set([prefix, ...longer])].map((start) => startsWith(this.#reader, start));
    });
  }
}

/** Describes texts by their maximal common substrings. O(n × length²). */
export class SubstringDescription<I> extends Description<I> {
  readonly #reader: Reader<I, string>;

  constructor(field?: Field<I, string>) {
    super();
    this.#reader = new Reader(field, TEXT);
  }

  /** One predicate for each, unless a value is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (texts) => {
      const parts = new Set(
        commonStretches(texts[0], texts)
          .filter((s) => s.isMaximal)
          .map((s) => s.common),
      );
      return [...parts]
        .filter((part, _, all) => !all.some((other) => other !== part && other.includes(part)))
        .map((part) => contains(this.#reader, part));
    });
  }
}

/** Asks for a common substring and one more character, so it leads to every concept. O(n² × length²). */
export class SubstringStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, string>;

  constructor(field?: Field<I, string>) {
    super();
    this.#reader = new Reader(field, TEXT);
  }

  /** For each place in each text, the shortest stretch from there that not all texts contain. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (texts) => {
      const parts = texts.flatMap((text) =>
        commonStretches(text, texts).map(({ common, next = '' }) => common + next),
      );
      return [...new Set(parts)].map((part) => contains(this.#reader, part));
    });
  }
}
