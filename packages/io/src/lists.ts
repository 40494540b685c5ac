import { IndexLists } from '@hassekit/set/internal';
import { checkLimit, type Limits } from './limits.js';
import type { RawContext } from './names.js';

/** Numbers names in the order of their first appearance. */
class Names {
  readonly #numbers = new Map<string, number>();

  number(given: string): number {
    const known = this.#numbers.get(given);
    if (known !== undefined) return known;
    const name = given.normalize('NFC');
    if (!this.#numbers.has(name)) this.#numbers.set(name, this.#numbers.size);
    return this.#numbers.get(name) as number;
  }

  get all(): string[] {
    return [...this.#numbers.keys()];
  }
}

/** Collects a context from objects that list their attributes by name. */
export class NamedLists {
  readonly #attributes = new Names();
  readonly #objects: string[] = [];
  readonly #rows: number[][] = [];
  readonly #rowOf = new Map<string, number[]>();

  get size(): number {
    return this.#objects.length;
  }

  declare(attributes: Iterable<string>): void {
    for (const name of attributes) this.#attributes.number(name);
  }

  /** A new row, even if the name was there before. */
  addRow(object: string, attributes: Iterable<string>): void {
    this.#objects.push(object);
    this.#rows.push(Array.from(attributes, (name) => this.#attributes.number(name)));
    this.#rowOf.set(object.normalize('NFC'), this.#rows[this.#rows.length - 1]);
  }

  /** More attributes for the row with this name, which is new if there is none. */
  extendRow(object: string, attributes: Iterable<string>): void {
    const row = this.#rowOf.get(object.normalize('NFC'));
    if (row) for (const name of attributes) row.push(this.#attributes.number(name));
    else this.addRow(object, attributes);
  }

  build(): RawContext {
    return {
      objects: this.#objects,
      attributes: this.#attributes.all,
      rows: IndexLists.from(this.#rows),
    };
  }
}

/** A line of a file, trimmed, with its number from 1. */
export interface Line {
  readonly text: string;
  readonly number: number;
}

/** The lines that are not blank. Each line, blank or not, counts as a cell. */
export function filledLines(text: string, limits: Limits): Line[] {
  checkLineCount(text, limits);
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const end =
      text[start] === '\n' ? start : (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    const line = end > start ? text.slice(start, end).trim() : '';
    if (line !== '') lines.push({ text: line, number });
    start = end + 1;
  }
  return lines;
}

export function checkLineCount(text: string, limits: Limits): void {
  if (text.length <= limits.cells) return;
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === 10) count++;
  checkLimit(limits, 'cells', count);
}
