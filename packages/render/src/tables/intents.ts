// Intents with their counts and no objects, as miners of item sets write them.
import { nameList, printable } from '@hassekit/set/internal';

/** Items that are all bare numbers stand apart by spaces, as in a FIMI file. */
export const areItemNumbers = (attributes: Iterable<unknown>): boolean =>
  [...attributes].every((name) => /^\d+$/.test(String(name)));

export function intentLine(intent: Iterable<unknown>, count: number, areNumbers: boolean): string {
  return `${areNumbers ? [...intent].join(' ') : printable(nameList(intent))} (${count})`.trimStart();
}
