import type { Concept, ConceptLattice } from '@hassekit/concepts';
import { PACKED } from '@hassekit/concepts/internal';
import { counted, printable } from '@hassekit/set/internal';
import { nameList } from '../text/phrases.js';
import type { Table } from './table.js';

function pairOf({ extent, intent }: Concept<unknown, unknown>): string {
  return printable(`({${nameList(extent)}}, {${nameList(intent)}})`);
}

/** One line for each concept: its objects, then its attributes. */
export function* conceptText(concepts: Iterable<Concept>): Generator<string> {
  for (const concept of concepts) yield `${pairOf(concept)}\n`;
}

/** The concepts, numbered from the top, each with the numbers of those directly above it. */
export function* latticeText(lattice: ConceptLattice): Generator<string> {
  const { up } = lattice[PACKED]();
  const width = String(lattice.size - 1).length;
  yield `${counted(lattice.size, 'concept')}, ${counted(lattice.cover.size, 'edge')}\n`;
  let index = 0;
  for (const concept of lattice) {
    const above = index === 0 ? '' : `  below ${up.at(index).join(', ')}`;
    yield `${String(index++).padStart(width)}  ${pairOf(concept)}${above}\n`;
  }
}

export function conceptTable(concepts: Iterable<Concept>): Table {
  function* rows(): Generator<string[]> {
    for (const { extent, intent } of concepts) yield [nameList(extent), nameList(intent)];
  }
  return { columns: [{ title: 'extent' }, { title: 'intent' }], rows: rows() };
}
