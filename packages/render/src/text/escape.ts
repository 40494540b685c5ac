// Users' text stays text: one function for each language that we write.
import { guardFormula, printable } from '@hassekit/set/internal';

/** For the content and the attribute values of HTML and SVG. */
export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

const LATEX_COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{"}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '≤': '$\\leq$',
  '≥': '$\\geq$',
  '≠': '$\\neq$',
  '∅': '$\\emptyset$',
  '⊥': '$\\bot$',
};

/** For running text in LaTeX, and for a cell: a row may not start with `[` or `*`. */
export function escapeLatex(text: string): string {
  return printable(text).replace(
    /[\\~^<>|"'`≤≥≠∅⊥]|([#$%&_{}])|[[\]*]|-(?=-)/g,
    (c, isSpecial) => LATEX_COMMANDS[c] ?? (isSpecial ? `\\${c}` : c === '-' ? '-{}' : `{${c}}`),
  );
}

/** For a cell of CSV. An apostrophe keeps a spreadsheet from running it as a formula. */
export function escapeCsv(text: string): string {
  const safe = guardFormula(printable(text));
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
