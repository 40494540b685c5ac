import { CONTEXT_FORMATS } from '@hassekit/io/internal';

/** What each command can write. The first is its default. */
export const OUTPUT_FORMATS = {
  info: ['text', 'json'],
  concepts: ['text', 'jsonl', 'csv', 'markdown', 'latex'],
  lattice: ['text', 'json', 'dot', 'svg'],
  rules: ['text', 'json', 'csv', 'markdown', 'latex', 'implications'],
  convert: ['json', ...CONTEXT_FORMATS.filter((name) => name !== 'json'), 'implications'],
  order: ['text', 'json', 'dot', 'svg'],
} as const;

/** Where a command stops unless `--limit` says otherwise, so that it does not run out of memory. */
export const DEFAULT_LIMITS = { lattice: 5_000_000, dot: 100_000, svg: 600, rules: 1_000_000 };
