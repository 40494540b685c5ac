import { InputError } from '@hassekit/set';

/** A file that cannot be read as it is. The message gives the place, the cause and what to do. */
export class ParseError extends InputError {
  override name = 'ParseError';

  constructor(
    cause: string,
    /** The line, from 1, if the fault has one. */
    readonly line?: number,
    /** The column, from 1: of a cell in a table, else of a character. */
    readonly column?: number,
  ) {
    const place = column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
    super(line === undefined ? cause : `${place}: ${cause}`);
  }
}
