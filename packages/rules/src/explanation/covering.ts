// A list of rules, by sequential covering. Each value is treated on its own, against all the others, so
// each rule holds wherever it stands in the list. The value that is left over may need no rules at all.
import { type Meter, range, type Sorted, sortedDifference } from '@hassekit/set/internal';
import { bestRule } from './beam.js';
import type { BinnedRows, Test } from './bins.js';

/** What a rule must reach: its odds of being right, and the bits that it saves. And how many a value may have. */
interface Demands {
  readonly odds: number;
  readonly bits: number;
  readonly most: number;
}

const RULES: Demands = { odds: 1.5, bits: 0, most: 12 };
/** Nothing tries a leaning on held-out rows, so it must be far beyond chance. */
const LEANINGS: Demands = { odds: 0, bits: 12, most: 3 };
/** A further rule is worth a reader's time if it settles this share of the doubt, or of what the first rule did. */
const LEAST_SHARE = { ofDoubt: 0.015, ofFirst: 0.3 };
/** So many of the commonest values are tried as the one that is left over. */
const MOST_LEFT_OVER = 4;
/** A condition must set this many rows right, and this share of all rows. */
const PRICE = { rows: 0.25, share: 0.0002 };
/** People expect the commonest value to be the one left over, so any other list pays more. */
const SURCHARGE = 1.5;

export interface Learnt {
  readonly value: number;
  readonly tests: readonly Test[];
  /** The rows that it matches, and the share of them with its value, by Laplace's rule. */
  readonly rows: Sorted;
  readonly precision: number;
  /** The bits that it saved when it was found. */
  readonly worth: number;
}

export interface RuleList {
  readonly rules: readonly Learnt[];
  readonly otherwise: number;
}

const entropyOf = (p: number, q: number): number =>
  p === 0 || q === 0 ? 0 : p * Math.log2((p + q) / p) + q * Math.log2((p + q) / q);

const byPrecision = (rules: readonly Learnt[]): Learnt[] =>
  rules.toSorted((a, b) => b.precision - a.precision);

export class Covering {
  /** `labels` has the number of each row's value. Values are numbered from the commonest. */
  constructor(
    readonly table: BinnedRows,
    readonly rows: Sorted,
    readonly labels: Int32Array,
    readonly valueCount: number,
    readonly meter: Meter,
  ) {}

  /** The list with the least loss. */
  list(): RuleList {
    const values = [...range(this.valueCount)];
    const all = byPrecision(values.flatMap((value) => this.#rulesOrLikeliest(value)));
    const lists = values
      .slice(0, MOST_LEFT_OVER)
      .flatMap((otherwise) =>
        [all.filter(({ value }) => value !== otherwise), all].map((rules) =>
          this.#pruned({ rules, otherwise }),
        ),
      );
    const losses = lists.map((list) => this.#lossOf(list));
    return this.#plainer(lists[losses.indexOf(Math.min(...losses))]);
  }

  /** Conditions under which a rarer value is much likelier than usual, though perhaps still not the likeliest. */
  leanings(): Learnt[] {
    return [...range(this.valueCount)].slice(1).flatMap((value) => this.#rulesFor(value, LEANINGS));
  }

  /** Among many values, one that is nowhere likelier than all others together may still be the likeliest somewhere. */
  #rulesOrLikeliest(value: number): Learnt[] {
    const rules = this.#rulesFor(value, RULES);
    const others = this.valueCount - 1;
    return rules.length > 0 || others === 1
      ? rules
      : this.#rulesFor(value, { ...RULES, odds: RULES.odds / others });
  }

  #rulesFor(value: number, { odds, bits, most }: Demands): Learnt[] {
    const { table, rows, labels, meter } = this;
    const againsts = rows.filter((row) => labels[row] !== value);
    const rules: Learnt[] = [];
    let fors: Sorted = rows.filter((row) => labels[row] === value);
    for (let firstWorth = 0; fors.length > 0 && rules.length < most;) {
      const rule = bestRule(table, fors, againsts, odds, meter);
      const enough = Math.min(
        LEAST_SHARE.ofDoubt * entropyOf(fors.length, againsts.length),
        LEAST_SHARE.ofFirst * firstWorth,
      );
      if (!rule || rule.worth < Math.max(bits, enough)) break;
      firstWorth ||= rule.worth;
      rules.push(this.#ruleOf(value, rule.tests, rule.worth));
      fors = sortedDifference(fors, rule.fors);
    }
    return rules;
  }

  #ruleOf(value: number, tests: readonly Test[], worth: number): Learnt {
    const rows = tests.reduce((some, test) => this.table.select(some, test), this.rows);
    const right = rows.reduce((count, row) => count + Number(this.labels[row] === value), 0);
    return { value, tests, rows, worth, precision: (right + 1) / (rows.length + 2) };
  }

  /** The rows that a list gets wrong, and the price of its conditions. */
  #lossOf({ rules, otherwise }: RuleList): number {
    const { rows, labels } = this;
    const guesses = new Int32Array(labels.length).fill(otherwise);
    for (const { rows: matched, value } of rules.toReversed())
      for (let i = 0; i < matched.length; i++) guesses[matched[i]] = value;
    let errors = 0;
    for (let i = 0; i < rows.length; i++) errors += Number(guesses[rows[i]] !== labels[rows[i]]);
    const price =
      Math.max(PRICE.rows, PRICE.share * rows.length) * (otherwise === 0 ? 1 : SURCHARGE);
    return errors + price * rules.reduce((sum, { tests }) => sum + tests.length, 0);
  }

  /** `changed` if it is no worse than `list`. */
  #eitherOf(list: RuleList, changed: readonly Learnt[]): RuleList {
    const next = { ...list, rules: changed };
    return this.#lossOf(next) <= this.#lossOf(list) ? next : list;
  }

  /** Drops each rule, from the least precise up, that does not pay for its conditions. */
  #pruned(whole: RuleList): RuleList {
    return whole.rules.reduceRight(
      (list, rule) =>
        this.#eitherOf(
          list,
          list.rules.filter((other) => other !== rule),
        ),
      whole,
    );
  }

  /** Says what a rule's rows are, in the place of what they are not, wherever that does no harm. */
  #plainer(whole: RuleList): RuleList {
    const { table } = this;
    return whole.rules.reduce((list, rule) => {
      const counts = table.tally(rule.rows);
      const commonestBin = (feature: number): number => {
        const own = counts.subarray(table.firsts[feature], table.firsts[feature + 1]);
        return own.reduce((most, count, bin) => (count > own[most] ? bin : most), 0);
      };
      const tests = rule.tests.map((test): Test =>
        test.op === '!=' ? { ...test, op: '=', bin: commonestBin(test.feature) } : test,
      );
      const plain = this.#ruleOf(rule.value, tests, rule.worth);
      return this.#eitherOf(
        list,
        byPrecision(list.rules.map((other) => (other === rule ? plain : other))),
      );
    }, whole);
  }
}
