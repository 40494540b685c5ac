import { Concept } from '@hassekit/concepts';
import { valuesOf } from '@hassekit/concepts/internal';
import type { GradedConcept } from '@hassekit/fuzzy';
import { labelsOf } from '@hassekit/fuzzy/internal';
import {
  AbstractIndexedSet,
  INDICES,
  listedName,
  nameList,
  printable,
} from '@hassekit/set/internal';
import { intentLine } from './intents.js';
import type { Table } from './table.js';

export type AnyConcept = Concept | GradedConcept;
export type Measures<C> = Readonly<Record<string, (concept: C) => number | string>>;

/** A measure for people to read. */
export function rounded(value: number | string): string {
  return typeof value === 'string' || Number.isInteger(value)
    ? String(value)
    : String(Number(value.toPrecision(4)));
}

/** For each universe, the names that have been listed. */
const LISTED = new WeakMap<object, string[]>();

/** As `nameList`, but each name of a universe is made only once. */
function listOf(set: Iterable<unknown>): string {
  if (!(set instanceof AbstractIndexedSet)) return nameList(set);
  const { universe } = set;
  if (!LISTED.has(universe)) LISTED.set(universe, new Array<string>(universe.size));
  const names = LISTED.get(universe) as string[];
  const indices = set[INDICES]();
  const own = new Array<string>(indices.length);
  for (let i = 0; i < indices.length; i++)
    own[i] = names[indices[i]] ??= listedName(universe.at(indices[i]));
  return own.join(', ');
}

/** The extent and the intent as lists of names. A degree is part of its name. */
function listsOf(concept: AnyConcept, isTight: boolean): [extent: string, intent: string] {
  if (!(concept instanceof Concept))
    return [nameList(labelsOf(concept.extent)), nameList(labelsOf(concept.intent))];
  return [listOf(concept), listOf(isTight ? concept.tightIntent : concept.intent)];
}

export function pairOf<C extends AnyConcept>(concept: C, measures: Measures<C>): string {
  const [extent, intent] = listsOf(concept, true);
  return printable(`({${extent}}, {${intent}})`) + measureText(concept, measures);
}

export function measureText<C>(concept: C, measures: Measures<C>): string {
  return Object.entries(valuesOf(measures, concept))
    .map(([name, value]) => `  ${name} ${rounded(value)}`)
    .join('');
}

/** One line for each concept: its objects, then its attributes. */
export function* conceptText<C extends AnyConcept>(
  concepts: Iterable<C>,
  measures: Measures<C>,
): Generator<string> {
  for (const concept of concepts) yield `${pairOf(concept, measures)}\n`;
}

/** The same with a count in the place of the objects. */
export function* intentText(
  concepts: Iterable<Concept>,
  measures: Measures<Concept>,
  areNumbers: boolean,
): Generator<string> {
  for (const concept of concepts)
    yield `${intentLine(concept.tightIntent, concept.size, areNumbers)}${measureText(concept, measures)}\n`;
}

/** For people the intents are tight and the measures rounded; for programs they are whole. */
export function conceptTable<C extends AnyConcept>(
  concepts: Iterable<C>,
  measures: Measures<C>,
  isForPeople: boolean,
): Table {
  function* rows(): Generator<string[]> {
    for (const concept of concepts)
      yield [
        ...listsOf(concept, isForPeople),
        ...Object.values(valuesOf(measures, concept)).map(isForPeople ? rounded : String),
      ];
  }
  const numbers = Object.keys(measures).map((title) => ({ title, isNumeric: true }));
  return { columns: [{ title: 'extent' }, { title: 'intent' }, ...numbers], rows: rows() };
}

/** The same with a count in the place of the objects. */
export function intentTable(
  concepts: Iterable<Concept>,
  measures: Measures<Concept>,
  isForPeople: boolean,
): Table {
  const all: Measures<Concept> = { count: ({ size }) => size, ...measures };
  function* rows(): Generator<string[]> {
    for (const concept of concepts)
      yield [
        nameList(isForPeople ? concept.tightIntent : concept.intent),
        ...Object.values(valuesOf(all, concept)).map(isForPeople ? rounded : String),
      ];
  }
  return {
    columns: [
      { title: 'intent' },
      ...Object.keys(all).map((title) => ({ title, isNumeric: true })),
    ],
    rows: rows(),
  };
}
