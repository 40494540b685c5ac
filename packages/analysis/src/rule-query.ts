// The rules that a person asks for by a few words and bounds. A bound that is left open gets a value that gives some.
import type { FormalContext } from '@hassekit/concepts';
import { PLACES } from '@hassekit/concepts/internal';
import { AssociationRules } from '@hassekit/rules';
import { RULE_MEASURES, type RuleRows, rowsOf } from '@hassekit/rules/internal';
import { InputError, type SearchOptions } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { objectCountOf, type StudyChoices } from './choices.js';
import type { RuleData } from './overview.js';

export interface RuleQuery extends Pick<
  StudyChoices,
  'minSupport' | 'minConfidence' | 'minLift' | 'maxPremises'
> {
  /** Parts of names, between commas. Each must be among the premises. */
  readonly ifHas?: string;
  /** The same, of which one must be the conclusion. */
  readonly thenHas?: string;
}

export interface FoundRules {
  /** The bounds in force, as choices of a study. */
  readonly bounds: Required<Pick<StudyChoices, 'minConfidence' | 'minLift' | 'maxPremises'>> & {
    readonly minSupport: number;
    readonly conclusions?: string[];
  };
  readonly count: number;
  /** Those of the highest lift. */
  readonly rules: readonly RuleData[];
}

/** An open confidence is the first of these that gives this many rules. */
const CONFIDENCES = [0.8, 0.5, 0.3, 0.1];
const ENOUGH = 10;
const USUAL_PREMISES = 3;
/** An open support is a share of all objects, or a larger share of those of the rarest name asked for. */
const SUPPORT = { ofAll: 0.005, ofAsked: 0.05, least: 3, fewObjects: 50 };
const MOST_SEARCHED = 5_000_000;

/** The attributes whose name is `text`, or else holds it. */
export function attributesLike(attributes: Iterable<string>, text: string): string[] {
  const wanted = text.trim().toLowerCase();
  const near = [...attributes].filter((name) => name.toLowerCase().includes(wanted));
  const exact = near.filter((name) => name.toLowerCase() === wanted);
  return exact.length > 0 ? exact : near;
}

/** For each part of `text`, the attributes that it may mean. */
function meaningsOf({ attributes }: FormalContext, text = ''): string[][] {
  if (text.trim() === '') return [];
  const parts =
    attributesLike(attributes, text).length > 0
      ? [text]
      : text.split(',').filter((part) => part.trim());
  return parts.map((part) => {
    const names = attributesLike(attributes, part);
    if (names.length === 0)
      throw new InputError(`No attribute has ${quote(part.trim())} in its name.`);
    return names;
  });
}

/** The rules that no shorter one matches, and that do not stay within one column. */
export function findRules(
  context: FormalContext,
  query: RuleQuery,
  most: number,
  search: SearchOptions,
): FoundRules {
  const [ifs, thens] = [meaningsOf(context, query.ifHas), meaningsOf(context, query.thenHas)];
  const bounds = {
    minSupport:
      query.minSupport === undefined
        ? usualSupport(context, [...ifs, ...thens])
        : objectCountOf(query.minSupport, context.objects.size),
    minLift: query.minLift ?? 1,
    maxPremises: query.maxPremises ?? USUAL_PREMISES,
    conclusions: thens.length > 0 ? [...new Set(thens.flat())] : undefined,
  };
  const isWanted = testOf(context, ifs);
  const findAt = (minConfidence: number): FoundRules => {
    const options = {
      ...search,
      ...bounds,
      minConfidence,
      minPremises: 1,
      nonRedundant: true,
      limit: MOST_SEARCHED,
    };
    const rows = rowsOf(new AssociationRules(context, options)) as RuleRows;
    return { bounds: { ...bounds, minConfidence }, ...bestOf(rows, context, isWanted, most) };
  };
  let found = findAt(query.minConfidence ?? CONFIDENCES[0]);
  const enough = context.objects.size > SUPPORT.fewObjects ? ENOUGH : 1;
  for (const lower of query.minConfidence === undefined ? CONFIDENCES.slice(1) : [])
    if (found.count < enough) found = findAt(lower);
  return found;
}

function usualSupport(context: FormalContext, asked: readonly string[][]): number {
  const { size } = context.objects;
  if (size <= SUPPORT.fewObjects) return 1;
  const counts = asked.map((names) =>
    names.reduce((most, name) => Math.max(most, context.predecessors(name).size), 0),
  );
  return Math.max(
    SUPPORT.least,
    Math.ceil(Math.min(SUPPORT.ofAll * size, SUPPORT.ofAsked * Math.min(...counts))),
  );
}

function testOf(
  { attributes, scales }: FormalContext,
  ifs: readonly string[][],
): (rows: RuleRows) => boolean {
  const needs = ifs.map((names) => new Set(names.map((name) => attributes.index(name))));
  const columns = scales?.[PLACES].places.map(({ column, bounds }, m) => (bounds ? column : m));
  return ({ items, start, middle }) => {
    const premises = items.subarray(start, middle);
    if (columns && premises.some((m) => columns[m] === columns[items[middle]])) return false;
    return needs.every((need) => premises.some((m) => need.has(m)));
  };
}

function bestOf(
  rows: RuleRows,
  { attributes }: FormalContext,
  isWanted: (rows: RuleRows) => boolean,
  most: number,
): Omit<FoundRules, 'bounds'> {
  const names = (from: number, to: number): string[] =>
    Array.from(rows.items.subarray(from, to), (m) => attributes.at(m) as string);
  const rules: Required<RuleData>[] = [];
  let [count, least] = [0, 0];
  const trim = (): void => {
    rules.sort((a, b) => b.lift - a.lift || b.count - a.count);
    least = rules.splice(most)[0]?.lift ?? least;
  };
  while (rows.next()) {
    if (!isWanted(rows)) continue;
    count++;
    const lift = RULE_MEASURES.lift(rows);
    if (lift < least) continue;
    rules.push({
      premises: names(rows.start, rows.middle),
      conclusions: names(rows.middle, rows.end),
      count: rows.k,
      confidence: rows.k / rows.a,
      lift,
    });
    if (rules.length > 2 * most) trim();
  }
  trim();
  return { count, rules };
}
