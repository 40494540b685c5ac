// The escapes that both the writers of files and the writers of tables need.
import { printable } from './printing.js';

/** Puts an apostrophe before a cell that a spreadsheet would run as a formula. */
export function guardFormula(cell: string): string {
  return cell.replace(/^(?=['\s]*[=+\-@])/, "'");
}

/** Undoes {@link guardFormula}. */
export function unguardFormula(cell: string): string {
  return cell[0] === "'" ? cell.replace(/^'(?=['\s]*[=+\-@])/, '') : cell;
}

/** For a cell of a Markdown table. Also keeps addresses from becoming links. */
export function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~$@]|:(?=\S)|(?<=www)\./gi, '\\$&');
}

/** Whether `cell` is a number, which a spreadsheet reads as one although it may start with a minus. */
export const isPlainNumber = (cell: string): boolean => /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(cell);
