import { DATA } from '@hassekit/analysis/internal';
import { accountOf, type Content } from '@hassekit/io/internal';
import { scalingLines } from '@hassekit/render/internal';
import { grouped, printable } from '@hassekit/set/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { load } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.info, flags);
  const { content, study } = await load(
    file,
    { ...flags, isScalingShown: to === 'text' },
    ({ kind }) => /rules|^poset|map/.test(kind),
  );
  const { format, encoding, delimiter } = content;
  const sizes = { ...study?.[DATA].data.sizes(), ...storedSizes(content) };
  const { crosses, objects, attributes } = sizes;
  const density = crosses === undefined ? undefined : crosses && crosses / (objects * attributes);
  if (to === 'json') {
    const notices = study
      ? [...study.notices, ...accountOf(study.table, study.scaling)]
      : content.notices;
    return writeOutput(
      [
        JSON.stringify({ ...sizes, density, format, encoding, delimiter, notices }, undefined, 2),
        '\n',
      ],
      flags.output,
    );
  }
  const facts = [
    ['format', format],
    ['encoding', encoding],
    ...(delimiter ? [['delimiter', JSON.stringify(delimiter)]] : []),
    ...Object.entries(sizes).map(([name, size]) => [name, grouped(size)]),
    ...(density === undefined ? [] : [['density', `${Number((100 * density).toPrecision(3))}%`]]),
  ];
  const scaling = scalingLines(study?.scaling ?? []);
  const lines = [
    ...facts.map(([name, value]) => name.padEnd(12) + value),
    ...(scaling.length > 0 ? ['', ...scaling] : []),
  ];
  return writeOutput(
    lines.map((line) => `${printable(line)}\n`),
    flags.output,
  );
}

function storedSizes(content: Content): Record<string, number> {
  if (content.kind === 'rules')
    return { attributes: content.basis.attributes.size, rules: content.basis.size };
  if (content.kind === 'graded-rules') return { rules: content.basis.size };
  if (content.kind === 'lattice')
    return { concepts: content.lattice.size, edges: content.lattice.cover.size };
  if (content.kind === 'concept-poset')
    return { concepts: content.poset.size, edges: content.poset.cover.size };
  const poset =
    content.kind === 'map' ? content.map.poset : content.kind === 'poset' && content.poset;
  return poset ? { elements: poset.size, edges: poset.cover.size } : {};
}
