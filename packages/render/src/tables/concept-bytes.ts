// Plain lists of concepts, written as bytes with no object made of each. They are the lines of `conceptText` and of JSON.
import type { FormalContext, MiningOptions } from '@hassekit/concepts';
import {
  INCIDENCE,
  type IntentCursor,
  type LineFormat,
  listConcepts,
  PLACES,
} from '@hassekit/concepts/internal';
import { ByteWriter } from '@hassekit/kernel/internal';
import { listedName, printable } from '@hassekit/set/internal';
import { areItemNumbers } from './intents.js';

export interface ListOptions {
  readonly to: 'text' | 'jsonl';
  /** If not, a count stands in the place of the objects. */
  readonly hasExtents: boolean;
  /** Whether JSON with extents also gives their share of the objects. */
  readonly hasSupport?: boolean;
}

const textNames = (names: Iterable<unknown>): string[] =>
  Array.from(names, (name) => printable(listedName(name)));
const jsonNames = (names: Iterable<unknown>): string[] =>
  Array.from(names, (name) => JSON.stringify(name));

export function lineFormatOf(
  { objects, attributes, scales }: FormalContext,
  { to, hasExtents, hasSupport }: ListOptions,
): LineFormat {
  const byCount = (closing: (count: number) => string): string[] =>
    Array.from({ length: objects.size + 1 }, (_, count) => closing(count));
  if (to === 'jsonl') {
    const json = { attributes: jsonNames(attributes), separator: ',', middle: '],"intent":[' };
    if (!hasExtents)
      return {
        ...json,
        opening: '{"intent":[',
        closings: byCount((count) => `],"count":${count}}\n`),
      };
    const closings = hasSupport
      ? byCount((count) => `],"support":${objects.size === 0 ? 1 : count / objects.size}}\n`)
      : [']}\n'];
    return { ...json, opening: '{"extent":[', objects: jsonNames(objects), closings };
  }
  const text = {
    attributes: textNames(attributes),
    separator: ', ',
    middle: '}, {',
    weaker: scales && [...scales[PLACES].weaker],
  };
  if (hasExtents)
    return { ...text, opening: '({', objects: textNames(objects), closings: ['})\n'] };
  return {
    ...text,
    separator: areItemNumbers(attributes) ? ' ' : ', ',
    opening: '',
    closings: byCount((count) => ` (${count})\n`),
  };
}

/** The lines of all concepts that `options` ask for. */
export function conceptBytes(
  context: FormalContext,
  format: LineFormat,
  options: MiningOptions,
): Generator<string | Uint8Array> {
  return listConcepts(context[INCIDENCE], format, options);
}

/** The lines of a search other than the miner's, in a `format` with no objects and no thresholds. */
export function* intentBytes(cursor: IntentCursor, format: LineFormat): Generator<Uint8Array> {
  const writer = new ByteWriter();
  const [inner, last] = [format.separator, ''].map((end) =>
    writer.pieces(format.attributes, (name) => name + end),
  );
  const opening = writer.piece(format.opening);
  const closings = new Int32Array(format.closings.length);
  while (cursor.next()) {
    const intent = cursor.intent();
    const { support } = cursor;
    writer.put(opening);
    writer.putEach(inner, intent, 0, intent.length - 1);
    if (intent.length === 0) writer.putText(format.closings[support].trimStart());
    else {
      writer.put(last[intent[intent.length - 1]]);
      writer.put((closings[support] ||= writer.piece(format.closings[support])));
    }
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}
