// The values of the column to explain.
import { Scale } from '@hassekit/concepts';
import { isFreeText, scaleColumn, valueName } from '@hassekit/concepts/internal';
import { InputError } from '@hassekit/set';
import { quote, range } from '@hassekit/set/internal';
import type { Feature } from './features.js';

const RANGES = 3;
/** Numbers with no more values than this are grades or counts, and each is a value of its own. */
const MOST_GRADES = 5;

export interface Target {
  /** Its values as they are written, the commonest first. */
  readonly values: readonly string[];
  /** The same for people, with the name of the column. */
  readonly phrases: readonly string[];
  /** For each row the number of its value, or -1 if that is missing. */
  readonly labels: Int32Array;
}

export function targetOf(feature: Feature): Target {
  const { name, codes } = feature;
  const spelt = spellingsOf(feature);
  const counts = new Map<string, number>();
  for (const code of codes) {
    const value = spelt[code]?.value;
    if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const values = [...counts.keys()].sort(
    (a, b) => (counts.get(b) as number) - (counts.get(a) as number),
  );
  const present = [...counts.values()].reduce((sum, count) => sum + count, 0);
  if (values.length < 2) {
    const fault = values.length === 0 ? 'has no values' : `has only one value, ${quote(values[0])}`;
    throw new InputError(`${quote(name)} ${fault}, so there is nothing to explain.`);
  }
  if (values.length === present || isFreeText(values.length, present) || isCounter(feature))
    throw new InputError(
      `${quote(name)} has a different value in nearly each row, so no rule could hold for several.`,
    );
  const numbers = new Map(values.map((value, i) => [value, i]));
  const byCode = spelt.map((spelling) => (spelling ? (numbers.get(spelling.value) ?? -1) : -1));
  const phrases = new Map(spelt.map((spelling) => [spelling?.value, spelling?.phrase]));
  return {
    values,
    phrases: values.map((value) => phrases.get(value) as string),
    labels: range(codes.length).map((row) => byCode[codes[row]]),
  };
}

/** Whether a column only numbers the rows. */
function isCounter({ values, codes }: Feature): boolean {
  const first = values[codes[0]];
  return (
    typeof first === 'number' &&
    codes.length > MOST_GRADES &&
    codes.every((code, row) => values[code] === first + row)
  );
}

function spellingsOf(feature: Feature): ({ value: string; phrase: string } | undefined)[] {
  const { name, kind, values, words = ['', ''] } = feature;
  if (
    kind === 'quantity' &&
    new Set(values.filter((value) => value !== undefined).map(Number)).size > MOST_GRADES
  ) {
    const { choice, passed } = scaleColumn(feature, Scale.binned(RANGES), { isAutomatic: false });
    return Array.from(passed, ([bin]) =>
      bin === undefined ? bin : { value: choice.attributes[bin], phrase: choice.attributes[bin] },
    );
  }
  return values.map((value) => {
    if (value === undefined) return value;
    if (kind === 'mark')
      return { value: words[Number(value)], phrase: `${value ? '' : 'not '}${name}` };
    return {
      value: valueName(value),
      phrase: feature.hasRanges ? String(value) : `${name} = ${valueName(value)}`,
    };
  });
}
