import { CONTEXT_FORMATS } from '@hassekit/io/internal';

export const DRAWINGS = ['dot', 'svg', 'png', 'tikz'] as const;

/** What each command can write. The first is its default. */
export const OUTPUT_FORMATS = {
  info: ['text', 'json'],
  concepts: ['text', 'jsonl', 'csv', 'markdown', 'latex'],
  lattice: ['text', 'json', ...DRAWINGS],
  rules: ['text', 'json', 'csv', 'markdown', 'latex', 'implications'],
  convert: ['json', ...CONTEXT_FORMATS.filter((name) => name !== 'json'), 'implications'],
  order: ['text', 'json', ...DRAWINGS],
} as const;

/** Where a command stops unless `--limit` says otherwise, so that it does not run out of memory. */
export const DEFAULT_LIMITS = {
  lattice: 5_000_000,
  dot: 100_000,
  picture: 4000,
  graphviz: 600,
  rules: 1_000_000,
};
