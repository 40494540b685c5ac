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
  '<': '{\\textless}',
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

/** Beyond the letters that pdflatex sets with the T1 encoding. */
const FOREIGN =
  /[^ -~\u00a1-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e–—‘’“”€…≤≥≠∅⊥]/u;

/**
 * For running text in LaTeX, and for a cell: a row may not start with `[` or `*`. A character that
 * pdflatex cannot set is shown there by its number, and as itself by XeLaTeX and LuaLaTeX.
 */
export function escapeLatex(text: string): string {
  return [...printable(text)]
    .map((c, i, all) => {
      if (FOREIGN.test(c))
        return `\\ifdefined\\Uchar ${c}\\else{[U+${c.codePointAt(0)?.toString(16).toUpperCase()}]}\\fi{}`;
      if ('#$%&_{}'.includes(c)) return `\\${c}`;
      return (
        LATEX_COMMANDS[c] ??
        ('[]*'.includes(c)
          ? `{${c}}`
          : '-,'.includes(c) && all[i + 1] === c
            ? `${c}\\kern0pt{}`
            : c)
      );
    })
    .join('');
}

/** The characters in `latex` that {@link escapeLatex} could give to pdflatex only by their numbers. */
export function foreignIn(latex: string): string[] {
  return Array.from(latex.matchAll(/\\ifdefined\\Uchar (.)/gsu), ([, character]) => character);
}

/** For a cell of CSV. An apostrophe keeps a spreadsheet from running it as a formula. */
export function escapeCsv(text: string): string {
  const safe = guardFormula(printable(text));
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
