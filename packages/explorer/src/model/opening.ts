// From the bytes of a file and the user's choices of reading to a request.
import { parseScale, sidesOf, sourceIn, studyOf } from '@hassekit/analysis/internal';
import { readOrder, type ReadOptions } from '@hassekit/io';
import {
  AmbiguityError,
  AvoidableError,
  type Observations,
  read,
  type Reading,
  READING_FLAGS,
  startReading,
} from '@hassekit/io/internal';
import { type AbstractPartiallyOrderedSet, relabel } from '@hassekit/poset';
import { HassekitError, LawError } from '@hassekit/set';
import { label } from '@hassekit/set/internal';
import { pairsRequest } from './order.js';
import { requestFor } from './saved.js';
import { type Packed, packed, type Request } from './state.js';

/** The reader's options as the page's controls have them. */
export interface ReadingChoices extends Pick<
  ReadOptions,
  'format' | 'encoding' | 'delimiter' | 'header' | 'names' | 'items' | 'sheet' | 'dateOrder'
> {
  readonly groupBy?: readonly string[];
  /** Each as in `size=nominal`. */
  readonly scales?: readonly string[];
  readonly isOrder?: boolean;
  readonly mergeCycles?: boolean;
}

export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly reading: ReadingChoices;
}

export interface Origin extends Source, Pick<Observations, 'sheetNames' | 'firstRow'> {
  /** False for an example, and for a table that was pasted or begun in the page. */
  readonly isFile?: boolean;
  readonly isEdited?: boolean;
}

/** A file that could not be read, and the readings that may help. */
export interface Refusal {
  readonly origin: Origin;
  readonly message: string;
  readonly ways: readonly { readonly meaning: string; readonly reading: ReadingChoices }[];
}

export async function opened(
  source: Source,
): Promise<{ request: Packed<Request> } | { refusal: Refusal }> {
  const { scales = [], isOrder, mergeCycles, ...options } = source.reading;
  const scale = new Map(scales.map(parseScale));
  const reading = startReading({ ...options, ...(scale.size > 0 && { scale }) });
  const title = source.name.replace(/(\.study|\.exploration)?\.[^.]*$/, '');
  const originOf = (): Origin => ({
    ...source,
    sheetNames: reading.seen.sheetNames,
    firstRow: reading.seen.firstRow,
  });
  try {
    const request = isOrder
      ? await readOrder(source.bytes, { ...options, mergeCycles }).then(
          ({ poset, notices, layout }) => pairsRequest(poset, title, notices, layout),
        )
      : await requestIn(source.bytes, reading, title);
    return { request: packed({ ...request, origin: originOf() }) };
  } catch (error) {
    if (!(error instanceof HassekitError)) throw error;
    const ways = waysOut(error, source.reading).map(({ meaning, flags }) => ({
      meaning,
      reading: withFlags(source.reading, flags),
    }));
    const message =
      error instanceof AmbiguityError ? 'It can be read in several ways.' : error.message;
    return { refusal: { origin: originOf(), message, ways } };
  }
}

async function requestIn(bytes: Uint8Array, reading: Reading, title: string): Promise<Request> {
  const content = await read(bytes, reading);
  if (content.kind === 'poset')
    return pairsRequest(
      relabel(content.poset as AbstractPartiallyOrderedSet<unknown>, label),
      title,
      [],
      content.layout,
    );
  const stored = studyOf(sourceIn(content, reading), reading.notices);
  const study = reading.scale instanceof Map ? stored.with({ scales: reading.scale }) : stored;
  const request = requestFor(study, title, [
    ...(reading.seen.account ? [reading.seen.account] : []),
    ...study.notices,
  ]);
  if (content.kind !== 'exploration') return request;
  const accepted = Array.from(content.exploration.accepted, sidesOf);
  return { ...request, settings: { ...request.settings, accepted } };
}

function waysOut(
  error: HassekitError,
  { isOrder }: ReadingChoices,
): AvoidableError['alternatives'] {
  if (error instanceof AvoidableError) return error.alternatives;
  const hasCycle = isOrder && error instanceof LawError;
  return hasCycle ? [{ meaning: 'each cycle as one element', flags: ['--merge-cycles'] }] : [];
}

/** The choices whose flags take one value. */
const WITH_VALUE = [
  'format',
  'encoding',
  'delimiter',
  'sheet',
  'names',
  'items',
  'dateOrder',
] as const;

function withFlags(reading: ReadingChoices, flags: readonly string[]): ReadingChoices {
  const valuesOf = (flag: string): string[] => flags.filter((_, i) => flags[i - 1] === flag);
  const values = WITH_VALUE.flatMap((name) =>
    valuesOf(READING_FLAGS[name]).map((value) => [name, value]),
  );
  return {
    ...reading,
    ...Object.fromEntries(values),
    ...(flags.includes('--group-by') && { groupBy: valuesOf('--group-by') }),
    ...(flags.some((flag) => flag.endsWith('-header')) && { header: flags.includes('--header') }),
    ...(flags.includes('--merge-cycles') && { mergeCycles: true }),
    scales: [...(reading.scales ?? []), ...valuesOf('--scale')],
  };
}

/** The words that make the command read a file the same way. Scales are the study's. */
export function flagsOf(reading: ReadingChoices): string[] {
  const { header, groupBy = [], mergeCycles } = reading;
  return [
    ...WITH_VALUE.flatMap((name) => {
      const value = reading[name];
      return value === undefined
        ? []
        : [READING_FLAGS[name], value === '\t' ? 'tab' : String(value)];
    }),
    ...groupBy.flatMap((column) => ['--group-by', column]),
    ...(header === undefined ? [] : [header ? '--header' : '--no-header']),
    ...(mergeCycles ? ['--merge-cycles'] : []),
  ];
}
