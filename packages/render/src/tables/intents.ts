// Intents with their counts and no objects, as miners of item sets write them.
import type { IntentCursor } from '@hassekit/concepts/internal';
import { ByteWriter } from '@hassekit/kernel/internal';
import { listedName, nameList, printable, sortStretch } from '@hassekit/set/internal';

/** Items that are all bare numbers stand apart by spaces, as in a FIMI file. */
export const areItemNumbers = (attributes: Iterable<unknown>): boolean =>
  [...attributes].every((name) => /^\d+$/.test(String(name)));

export function intentLine(intent: Iterable<unknown>, count: number, areNumbers: boolean): string {
  return `${areNumbers ? [...intent].join(' ') : printable(nameList(intent))} (${count})`.trimStart();
}

/** The lines of {@link intentLine}, or of JSON, straight from a search. Numbers come in the order of the search. */
export function* intentBytes(
  cursor: IntentCursor,
  attributes: readonly unknown[],
  objectCount: number,
  format: 'text' | 'jsonl',
): Generator<Uint8Array> {
  const writer = new ByteWriter();
  const isJson = format === 'jsonl';
  const isBare = !isJson && areItemNumbers(attributes);
  const names = attributes.map((name) =>
    isJson ? JSON.stringify(name) : printable(listedName(name)),
  );
  const [inner, last] = (isJson ? [',', ''] : [isBare ? ' ' : ', ', ' ']).map((end) =>
    writer.pieces(names, (name) => name + end),
  );
  const opening = writer.piece('{"intent":[');
  const endings = new Int32Array(objectCount + 1);
  const sorted = new Int32Array(attributes.length);
  const batch = (): boolean => {
    while (!writer.isFull) {
      if (!cursor.next()) return false;
      const intent = cursor.intent();
      const { length } = intent;
      const items = isBare ? intent.items : sorted;
      const { support } = cursor;
      if (!isBare) {
        for (let i = 0; i < length; i++) sorted[i] = intent.items[i];
        sortStretch(sorted, 0, length);
      }
      if (isJson) writer.put(opening);
      writer.putEach(inner, items, 0, length - 1);
      if (length > 0) writer.put(last[items[length - 1]]);
      writer.put(
        (endings[support] ||= writer.piece(isJson ? `],"count":${support}}\n` : `(${support})\n`)),
      );
    }
    return true;
  };
  while (batch()) yield writer.take();
  yield writer.take();
}
