import type { Concept, ConceptLattice } from '@hassekit/concepts';
import { type Measures, PACKED, valuesOf } from '@hassekit/concepts/internal';
import { counted, nameList, printable } from '@hassekit/set/internal';
import type { Table } from './table.js';

/** A measure for people to read. */
export function rounded(value: number | string): string {
  return typeof value === 'string' || Number.isInteger(value)
    ? String(value)
    : String(Number(value.toPrecision(4)));
}

function pairOf(concept: Concept, measures: Measures): string {
  const values = Object.entries(valuesOf(measures, concept)).map(
    ([name, value]) => `  ${name} ${rounded(value)}`,
  );
  return (
    printable(`({${nameList(concept.extent)}}, {${nameList(concept.intent)}})`) + values.join('')
  );
}

/** One line for each concept: its objects, then its attributes. */
export function* conceptText(concepts: Iterable<Concept>, measures: Measures): Generator<string> {
  for (const concept of concepts) yield `${pairOf(concept, measures)}\n`;
}

/** The concepts, numbered from the top, each with the numbers of those directly above it. */
export function* latticeText(lattice: ConceptLattice, measures: Measures): Generator<string> {
  const { up } = lattice[PACKED];
  const width = String(lattice.size - 1).length;
  yield `${counted(lattice.size, 'concept')}, ${counted(lattice.cover.size, 'edge')}\n`;
  let index = 0;
  for (const concept of lattice) {
    const above = index === 0 ? '' : `  below ${up.at(index).join(', ')}`;
    yield `${String(index++).padStart(width)}  ${pairOf(concept, measures)}${above}\n`;
  }
}

/** `write` turns a measure into text. */
export function conceptTable(
  concepts: Iterable<Concept>,
  measures: Measures,
  write: (value: number | string) => string,
): Table {
  function* rows(): Generator<string[]> {
    for (const concept of concepts) {
      yield [
        nameList(concept.extent),
        nameList(concept.intent),
        ...Object.values(valuesOf(measures, concept)).map(write),
      ];
    }
  }
  const numbers = Object.keys(measures).map((title) => ({ title, isNumeric: true }));
  return { columns: [{ title: 'extent' }, { title: 'intent' }, ...numbers], rows: rows() };
}
