import { readContext, type ReadOptions } from '@hassekit/io';

/** The context as `attributes / object: its attributes / …`. */
export async function read(input: string | Uint8Array, options?: ReadOptions) {
  const { context } = await readContext(input, options);
  const rows = [...context.objects].map((g) =>
    `${g}: ${[...context.successors(g)].join(' ')}`.trim(),
  );
  return [[...context.attributes].join(' '), ...rows].join(' / ');
}

export const BIRDS = 'flies swims / duck: flies swims / owl: flies';
