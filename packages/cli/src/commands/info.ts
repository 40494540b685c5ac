import { grouped } from '@hassekit/set/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { contextOf, isGraded, type Loaded, readAny } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.info, flags);
  const loaded = await readAny(file, flags);
  const { format, encoding, delimiter, notices } = loaded;
  const how = { format, encoding, delimiter };
  const sizes = await sizesOf(loaded, file);
  const { crosses, objects, attributes } = sizes;
  const density = crosses === undefined ? undefined : crosses && crosses / (objects * attributes);
  if (to === 'json') {
    const json = JSON.stringify({ ...sizes, density, ...how, notices }, undefined, 2);
    return writeOutput([json, '\n'], flags.output);
  }
  const lines = [
    ['format', how.format],
    ['encoding', how.encoding],
    ...(how.delimiter ? [['delimiter', JSON.stringify(how.delimiter)]] : []),
    ...Object.entries(sizes).map(([name, size]) => [name, grouped(size)]),
    ...(density === undefined ? [] : [['density', `${Number((100 * density).toPrecision(3))}%`]]),
  ];
  return writeOutput(
    lines.map(([name, value]) => `${name.padEnd(12)}${value}\n`),
    flags.output,
  );
}

async function sizesOf(loaded: Loaded, file: string): Promise<Record<string, number>> {
  if (loaded.kind === 'rules')
    return { attributes: loaded.basis.attributes.size, rules: loaded.basis.size };
  if (loaded.kind === 'graded-rules') return { rules: loaded.basis.size };
  if (isGraded(loaded)) {
    const { objects, attributes, chain } = await (await import('../graded.js')).contextOf(loaded);
    return { objects: objects.size, attributes: attributes.size, grades: chain.grades.length };
  }
  if (loaded.kind === 'poset' || loaded.kind === 'map') {
    const poset = loaded.kind === 'map' ? loaded.map.poset : loaded.poset;
    return { elements: poset.size, edges: poset.cover.size };
  }
  const { objects, attributes, size } = await contextOf(loaded, file);
  const stored = loaded.kind === 'lattice' && {
    concepts: loaded.lattice.size,
    edges: loaded.lattice.cover.size,
  };
  return { objects: objects.size, attributes: attributes.size, crosses: size, ...stored };
}
