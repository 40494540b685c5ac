// Rules as text or CSV, straight from their numbers. It writes what `ruleText` and `ruleTable` would.
import type { RuleMeasureName } from '@hassekit/rules';
import { RULE_MEASURES, type RuleRows } from '@hassekit/rules/internal';
import { ByteWriter } from '@hassekit/kernel/internal';
import { guardFormula, listedName, printable } from '@hassekit/set/internal';
import { escapeCsv } from '../text/escape.js';
import { MEASURE_TEXTS, PLAIN_MEASURES, textCell } from './rule-measures.js';

/** Lifts up to this have their text ready. */
const MOST_LIFT = 655;

type WriteLine = (rows: RuleRows) => void;

/** How rules are written, as plain data. */
export interface RuleFormat {
  /** The attributes, as they stand in a list. */
  readonly names: readonly string[];
  readonly to: 'text' | 'csv';
  readonly measures: readonly RuleMeasureName[];
}

/** `measures` are those beside the plain ones. */
export function ruleFormatOf(
  attributes: Iterable<unknown>,
  to: 'text' | 'csv',
  measures: readonly RuleMeasureName[],
): RuleFormat {
  return {
    names: Array.from(attributes, (name) => printable(listedName(name))),
    to,
    measures: [...new Set([...PLAIN_MEASURES, ...measures])],
  };
}

/** Puts the header into `writer`, and gives what puts the line of a current rule there. */
export function ruleLines(writer: ByteWriter, { names, to, measures }: RuleFormat): WriteLine {
  return (to === 'text' ? textLines : csvLines)(writer, names, measures);
}

/** The text of some rules, a piece at a time. The first piece has the header. */
export class RuleStream {
  hasMore: boolean;
  readonly #writer = new ByteWriter();
  readonly #writeLine: WriteLine;
  #room: number;

  /** `rows` stand on their first rule, unless it `isEmpty`. At most `most` are written. */
  constructor(
    readonly rows: RuleRows,
    readonly format: RuleFormat,
    { isEmpty = false, most = Infinity } = {},
  ) {
    this.hasMore = !isEmpty && most > 0;
    this.#room = most;
    this.#writeLine = ruleLines(this.#writer, format);
  }

  /** Use it before asking for more: its memory is used again. */
  nextText(): Uint8Array {
    const { rows } = this;
    const writer = this.#writer;
    const writeLine = this.#writeLine;
    const isBounded = this.#room < Infinity;
    let { hasMore } = this;
    for (; hasMore && !writer.isFull; hasMore = !(isBounded && --this.#room === 0) && rows.next())
      writeLine(rows);
    this.hasMore = hasMore;
    return writer.take();
  }

  *[Symbol.iterator](): Generator<Uint8Array> {
    do yield this.nextText();
    while (this.hasMore);
  }
}

/** A key that shares have in common if they read the same. */
function keyOfShare(share: number): number {
  const thousandths = (1000 * share + 0.5) | 0;
  return thousandths === 0 && share > 0
    ? 1001
    : thousandths === 1000 && share < 1
      ? 1002
      : thousandths;
}

function textLines(
  writer: ByteWriter,
  names: readonly string[],
  measures: readonly RuleMeasureName[],
): WriteLine {
  const [listed, lastPremise, lastConclusion] = [', ', ' -> ', '\n'].map((end) =>
    writer.pieces(names, (name) => name + end),
  );
  const noPremise = writer.piece('{} -> ');
  const cellOf = (name: RuleMeasureName, value: number): string =>
    textCell(name, MEASURE_TEXTS[name](value));
  const shareCell = (name: RuleMeasureName, key: number): number =>
    writer.piece(cellOf(name, key <= 1000 ? key / 1000 : key === 1001 ? 1e-9 : 1 - 1e-9));
  const [supports, confidences, lifts] = [1003, 1003, 100 * MOST_LIFT + 1].map(
    (length) => new Int32Array(length),
  );
  const others = measures.slice(3);
  writer.putText(`${measures.map((name) => textCell(name, name)).join('')}rule\n`);
  return (rows) => {
    const { n, a, b, k, items, start, middle, end } = rows;
    const support = keyOfShare(k / n);
    const confidence = keyOfShare(k / a);
    const lift = (k * n) / (a * b);
    const hundredths = (100 * lift + 0.5) | 0;
    writer.put((supports[support] ||= shareCell('support', support)));
    writer.put((confidences[confidence] ||= shareCell('confidence', confidence)));
    if (lift > MOST_LIFT) writer.putText(cellOf('lift', lift));
    else writer.put((lifts[hundredths] ||= writer.piece(cellOf('lift', hundredths / 100))));
    for (let i = 0; i < others.length; i++)
      writer.putText(cellOf(others[i], RULE_MEASURES[others[i]](rows)));
    writer.putEach(listed, items, start, middle - 1);
    writer.put(middle === start ? noPremise : lastPremise[items[middle - 1]]);
    writer.putEach(listed, items, middle, end - 1);
    writer.put(lastConclusion[items[end - 1]]);
  };
}

function csvLines(
  writer: ByteWriter,
  names: readonly string[],
  measures: readonly RuleMeasureName[],
): WriteLine {
  const doubled = (name: string): string => name.replaceAll('"', '""');
  const alone = writer.pieces(names, (name) => `${escapeCsv(name)},`);
  const first = writer.pieces(names, (name) => `"${doubled(guardFormula(name))}`);
  const later = writer.pieces(names, (name) => `, ${doubled(name)}`);
  const values = measures.slice(1).map((name) => RULE_MEASURES[name]);
  const [comma, newline, quotedEnd] = [',', '\n', '",'].map((text) => writer.piece(text));
  /** By the number of objects. */
  const supports: number[] = [];
  const side = (items: Int32Array, from: number, to: number): void => {
    if (to - from < 2) return writer.put(from === to ? comma : alone[items[from]]);
    writer.put(first[items[from]]);
    writer.putEach(later, items, from + 1, to);
    writer.put(quotedEnd);
  };
  writer.putText(`premises,conclusions,${measures.join()}\n`);
  return (rows) => {
    side(rows.items, rows.start, rows.middle);
    side(rows.items, rows.middle, rows.end);
    writer.put((supports[rows.k] ??= writer.piece(`${RULE_MEASURES.support(rows)},`)));
    for (let i = 0; i < values.length; i++) {
      writer.putText(String(values[i](rows)));
      writer.put(i === values.length - 1 ? newline : comma);
    }
  };
}
