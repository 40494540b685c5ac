import { CONTEXT_FORMATS } from '@hassekit/io/internal';

export const DRAWINGS = ['dot', 'svg', 'png', 'tikz'] as const;

/** What each command can write. The first is its default. */
export const OUTPUT_FORMATS = {
  info: ['text', 'json'],
  explain: ['text', 'json'],
  concepts: ['text', 'jsonl', 'csv', 'markdown', 'latex'],
  lattice: ['text', 'json', ...DRAWINGS],
  rules: ['text', 'json', 'csv', 'markdown', 'latex', 'implications'],
  convert: ['json', ...CONTEXT_FORMATS.filter((name) => name !== 'json'), 'implications', 'study'],
  order: ['text', 'json', ...DRAWINGS, 'html'],
} as const;

/** The most nodes to draw, unless `--limit` says otherwise. */
export const DRAWING_LIMITS = { dot: 100_000, picture: 4000, graphviz: 600 };
