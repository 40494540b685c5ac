import { readOrder } from '@hassekit/io';
import type { PartiallyOrderedSet } from '@hassekit/poset';
import { counted, grouped, nameList, printable } from '@hassekit/set/internal';
import { drawn } from '../drawing.js';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { nameOf, readFrom, readOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { announce } from '../terminal.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.order, flags);
  const { poset, layout, notices } = await readFrom(file, (bytes) =>
    readOrder(bytes, readOptions(flags)),
  );
  announce(nameOf(file), notices);
  if (to === 'text') return writeOutput(textOf(poset), flags.output);
  if (to === 'json') {
    const { documentOf, posetFields } = await import('../stored.js');
    const { size, height, width } = poset;
    const latticeViolation = poset.findLatticeViolation();
    const properties = { size, height, width, isLattice: !latticeViolation, latticeViolation };
    return writeOutput(
      documentOf('poset', { ...properties, ...posetFields(poset, layout) }),
      flags.output,
    );
  }
  return writeOutput(await drawn(poset, to, flags, { positions: layout }), flags.output);
}

function textOf(poset: PartiallyOrderedSet<string>): string[] {
  const violation = poset.findLatticeViolation();
  const fault = violation?.elements.length
    ? `${violation.elements.map((name) => nameList([name])).join(' and ')} have no ${violation.missing}`
    : 'it is empty';
  const lines = [
    `size     ${counted(poset.size, 'element')}, ${counted(poset.cover.size, 'cover')}`,
    `height   ${grouped(poset.height)}`,
    `width    ${grouped(poset.width)}`,
    `lattice  ${violation ? `no: ${fault}` : 'yes'}`,
    '',
    ...Array.from(
      poset.cover.neighbourhoods(),
      ({ element, predecessors }) =>
        nameList([element]) + (predecessors.size > 0 ? ` > ${nameList(predecessors)}` : ''),
    ),
  ];
  return lines.map((line) => `${printable(line)}\n`);
}
