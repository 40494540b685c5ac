import { grouped } from '@hassekit/set/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { readInput } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.info, flags);
  const { context, notices, ...how } = await readInput(file, flags);
  const sizes = {
    objects: context.objects.size,
    attributes: context.attributes.size,
    crosses: context.size,
  };
  const density = sizes.crosses === 0 ? 0 : sizes.crosses / (sizes.objects * sizes.attributes);
  if (to === 'json') {
    const json = JSON.stringify({ ...sizes, density, ...how, notices }, undefined, 2);
    return writeOutput([json, '\n'], flags.output);
  }
  const lines = [
    ['format', how.format],
    ['encoding', how.encoding],
    ...(how.delimiter ? [['delimiter', JSON.stringify(how.delimiter)]] : []),
    ...Object.entries(sizes).map(([name, size]) => [name, grouped(size)]),
    ['density', `${Number((100 * density).toPrecision(3))}%`],
  ];
  return writeOutput(
    lines.map(([name, value]) => `${name.padEnd(12)}${value}\n`),
    flags.output,
  );
}
