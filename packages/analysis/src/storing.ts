// `hassekit.study`. The io package stores the table and its scales; the other choices are stored here.
import type { FormalContext } from '@hassekit/concepts';
import { latticeOf, packFamily } from '@hassekit/concepts/internal';
import { ParseError } from '@hassekit/io';
import {
  arrayAt,
  CROSSES,
  documentOf,
  indicesAt,
  numberAt,
  recordAt,
  storedChain,
  type StoredStudy,
  tableChoiceFields,
  tableFields,
  textsAt,
} from '@hassekit/io/internal';
import { Rule } from '@hassekit/rules';
import { HassekitError, InputError } from '@hassekit/set';
import { bitsOf, indicesIn } from '@hassekit/set/internal';
import { changed, type Placement, type StudyChoices, tableChoicesOf } from './choices.js';
import type { Source } from './sources.js';

export function studyDocument({ table, choices = {}, known }: Source): Iterable<string> {
  if (typeof choices.logic === 'object') {
    const { grades } = choices.logic;
    const chain = choices.logic;
    const times = grades.map((x) => grades.map((y) => grades.indexOf(chain.times(x, y))));
    return studyDocument({
      table,
      choices: { ...choices, logic: 'custom', grades, times } as unknown as StudyChoices,
    });
  }
  const family = known?.family;
  return documentOf('study', {
    choices: {
      ...choices,
      ...tableChoiceFields(table, tableChoicesOf(choices)),
      background: choices.background?.map(({ premises, conclusions }) => ({
        premises,
        conclusions,
      })),
    },
    ...tableFields(table),
    extents: family && Array.from(family, (concept) => [...indicesIn(concept.universe, concept)]),
  });
}

export function storedSource({ table, choices: tableChoices, fields }: StoredStudy): Source {
  const { background, positions, times, ...plain } = recordAt(fields.choices ?? {}, 'choices');
  const records = (value: unknown, path: string): Record<string, unknown>[] | undefined =>
    value === undefined
      ? undefined
      : arrayAt(value, path).map((item) => recordAt(item, `an item of ${path}`));
  const choices = {
    ...plain,
    ...tableChoices,
    logic: plain.logic === 'custom' ? storedChain({ grades: plain.grades, times }) : plain.logic,
    background: records(background, 'choices.background')?.map(
      (rule) =>
        new Rule(textsAt(rule.premises, 'premises'), textsAt(rule.conclusions, 'conclusions')),
    ),
    positions: records(positions, 'choices.positions')?.map(placementOf),
  };
  try {
    const crosses = table[CROSSES];
    const family =
      crosses && fields.extents !== undefined ? familyOf(crosses, fields.extents) : undefined;
    return { table, choices: changed({}, choices as StudyChoices), known: { family } };
  } catch (error) {
    if (error instanceof ParseError || !(error instanceof HassekitError)) throw error;
    throw new ParseError(`The stored study is damaged, or from a newer release: ${error.message}`);
  }
}

function pointAt(value: unknown, path: string): [number, number] {
  const [x, y] = arrayAt(value, path);
  return [numberAt(x, 'x'), numberAt(y, 'y')];
}

function placementOf({ intent, position, labelOffsets }: Record<string, unknown>): Placement {
  const placement = {
    intent: textsAt(intent, 'an intent'),
    position: pointAt(position, 'a position'),
  };
  if (labelOffsets === undefined) return placement;
  const sides = Object.entries(recordAt(labelOffsets, 'labelOffsets'));
  return {
    ...placement,
    labelOffsets: Object.fromEntries(
      sides.map(([side, offset]) => [side, pointAt(offset, 'an offset')]),
    ),
  };
}

function familyOf(context: FormalContext, field: unknown): NonNullable<Source['known']>['family'] {
  const { size } = context.objects;
  const extents = arrayAt(field, 'extents').map((extent) =>
    bitsOf(size, indicesAt(extent, size, 'an extent')),
  );
  const packed = packFamily(extents, size, 0, extents.length);
  if (packed.size === extents.length) return latticeOf(context.closure, packed);
  throw new InputError('Its extents do not form a lattice.');
}
