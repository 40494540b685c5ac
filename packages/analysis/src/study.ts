import {
  type FormalContext,
  Groups,
  type GroupsOptions,
  type ScaleChoice,
} from '@hassekit/concepts';
import type { GradedContext } from '@hassekit/fuzzy';
import { labelledRules } from '@hassekit/fuzzy/internal';
import type { Input, ReadOptions, Table } from '@hassekit/io';
import {
  gradeTable,
  read,
  type Reading,
  readStudy,
  scaleTable,
  startReading,
} from '@hassekit/io/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { type Basis, Explanation, type Rule } from '@hassekit/rules';
import { FEATURES, forReading } from '@hassekit/rules/internal';
import { InputError, type SearchOptions } from '@hassekit/set';
import { INSPECT, type InspectArguments, inspectFields } from '@hassekit/set/internal';
import { basisNameOf } from './bases.js';
import { changed, objectCountOf, type StudyChoices, tableChoicesOf } from './choices.js';
import { eitherSide, negatedIn, withBothSides } from './conclusions.js';
import { CrispData } from './data/crisp.js';
import type { Data, StudyBasis, StudyConcept } from './data/data.js';
import { FamilyData } from './data/family.js';
import { GradedData } from './data/graded.js';
import { crossesWith, featuresOf, targetField } from './features.js';
import { Overview } from './overview.js';
import {
  conceptsOf,
  crossesOf,
  latticeOf,
  rulesOf,
  type Subject,
  withinLimit,
} from './requests.js';
import { revised } from './revision.js';
import { type Known, type Source, sourceIn, sourceOf, type StudySource } from './sources.js';
import { storedSource, studyDocument } from './storing.js';
import { strategyData } from './strategies.js';
import { type Cuts, cutsOf, type View, viewOf } from './view.js';

export const DATA: unique symbol = Symbol('data');
export const FOR_RULES: unique symbol = Symbol('forRules');

/** How to read a table, and the first choices about it. */
export interface StudyOptions extends StudyChoices, Omit<ReadOptions, 'scale'> {}

/**
 * One table and the choices made about it. It is immutable: {@link with} gives another. Each result is
 * computed when it is first asked for. The command and the page ask this class for all that they show.
 *
 * @example
 * ```ts
 * const study = Study.from([{ name: 'fox', kg: 6, fur: true }, { name: 'emu', kg: 40, fur: false }]);
 * console.log(study.findings().join('\n'));
 * ```
 */
export class Study {
  /** The table as it was read. */
  readonly table: Table;
  /** The choices that were made. The others have their defaults. */
  readonly choices: StudyChoices;
  readonly #known: Known;
  readonly #readingNotices: readonly string[];
  #data: Data | undefined;
  #lattice: AbstractPartiallyOrderedSet<StudyConcept> | undefined;
  #rules: StudyBasis | undefined;
  #groups: Groups | undefined;
  #explanation: Explanation | undefined;

  /** @internal */
  constructor(
    { table, choices = {}, known = {} }: Source,
    notices: readonly string[],
    data?: Data,
  ) {
    this.table = table;
    this.choices = changed({}, choices);
    this.#known = known;
    this.#readingNotices = notices;
    this.#data = data;
    for (const name of [
      ...(choices.columns ?? []),
      ...(tableChoicesOf(this.choices).scales?.keys() ?? []),
    ])
      table.column(name);
  }

  /**
   * The study of a file in any format, or the one that it stores.
   *
   * @throws `ParseError` if the file is malformed or ambiguous.
   */
  static async read(input: Input, options: StudyOptions = {}): Promise<Study> {
    const { reading, choices } = split(options);
    return studyOf(sourceIn(await read(input, reading), reading), reading.notices).with(choices);
  }

  /** The study of records, which are read as rows of a file would be; or of a table, a context or a lattice. */
  static from<G, M>(source: StudySource<G, M>, options: StudyOptions = {}): Study {
    const { reading, choices } = split(options);
    return studyOf(sourceOf(source, reading), reading.notices).with(choices);
  }

  /**
   * This study with other choices. An undefined one goes back to its default. A part or a cut by stability takes the place of
   * an earlier one; a basis drops the bounds that it does not take; and a layout, or a change of the attributes, drops the
   * `positions`. Nothing is searched until a result is asked for.
   */
  with(changes: StudyChoices): Study {
    const source = { table: this.table, choices: this.choices, known: this.#known };
    const { next, keepsData } = revised(source, changes, () => cutsOf(this[DATA]).positions);
    return new Study(next, this.#readingNotices, keepsData ? this.#data : undefined);
  }

  /** The table as crosses, after scaling; or as degrees, if there is a logic. */
  get context(): FormalContext | GradedContext {
    return this[DATA].data.context;
  }

  /** What was done with each column. Empty if the table came as crosses, or is read as degrees. */
  get scaling(): readonly ScaleChoice[] {
    return this[DATA].data.scaling;
  }

  /** What was assumed in reading and scaling. Show these to the user. */
  get notices(): readonly string[] {
    return [...this.#readingNotices, ...this[DATA].data.notices];
  }

  /** The concepts within the cuts, one at a time. There can be exponentially many. */
  *concepts(options: SearchOptions = {}): IterableIterator<StudyConcept> {
    yield* conceptsOf(this[DATA], [], options).concepts;
  }

  /** Those concepts in their order. A cut by support keeps the bottom; any other need not leave a lattice. */
  lattice(options: SearchOptions = {}): AbstractPartiallyOrderedSet<StudyConcept> {
    this.#lattice ??= latticeOf(this[DATA], [], options).poset;
    return withinLimit(this.#lattice, options, 'concepts');
  }

  /** The chosen basis, as it is. By default it stops at a million rules. */
  rules(options: SearchOptions = {}): StudyBasis {
    // All rules are searched anew on each pass, under the options that they were made with.
    if (basisNameOf(this.choices) === 'all' && Object.keys(options).length > 0)
      return rulesOf(this[FOR_RULES](), options);
    this.#rules ??= rulesOf(this[FOR_RULES](), options);
    return withinLimit(this.#rules, options, 'rules');
  }

  /** Those of the {@link rules} that apply to some object and say more than a scale does: tight, and the most telling first. */
  findings(options: SearchOptions = {}): Rule[] {
    return forReading(labelledRules(this.rules(options)) as Basis).holding;
  }

  /** The few concepts that say most about the table, within the cut by support. It lists no lattice. */
  groups(options: Omit<GroupsOptions, 'minSupport'> = {}): Groups {
    const { data, minSupport } = this[DATA];
    const find = (): Groups => new Groups(crossesOf(data, 'Groups'), { ...options, minSupport });
    return options.top === undefined ? (this.#groups ??= find()) : find();
  }

  /** A short list of rules for the values of the `target`. */
  explanation(options: SearchOptions = {}): Explanation {
    if (this.#explanation) return this.#explanation;
    const { table, choices } = this;
    if (choices.target === undefined)
      throw new InputError('Choose the column to explain first: study.with({ target }).');
    const target = eitherSide(table, choices.target);
    const own = choices.strategies ? undefined : crossesOf(this[DATA].data, 'Explanations');
    const context = own && !choices.columns ? own : crossesWith(table, choices, target);
    const search = { ...options, [FEATURES]: featuresOf(table, choices, context, target) };
    return (this.#explanation = new Explanation(context, target, search));
  }

  /** As much of the lattice as can be read in one picture. It bounds its own work. */
  view(options: Omit<SearchOptions, 'limit'> = {}): View {
    const subject = this[DATA];
    const overview = (): Overview => new Overview(subject.data, subject.minSupport, options);
    return viewOf(subject, overview, cutsOf(subject), options);
  }

  /** The study as `hassekit.study`, lazily in pieces: its raw columns and all its choices. {@link read} opens it. */
  write(): Iterable<string> {
    // A stored lattice is not written, but its cut and its places are.
    const { minSupport, positions }: Cuts = this.#known.lattice ? cutsOf(this[DATA]) : {};
    const choices = {
      ...(minSupport && { minSupport }),
      ...(positions && { positions }),
      ...this.choices,
    };
    return studyDocument({ table: this.table, choices, known: this.#known });
  }

  /** @internal */
  get [DATA](): Subject {
    const { table, choices } = this;
    const minSupport = objectCountOf(choices.minSupport, table.objects.size);
    return {
      data: (this.#data ??= dataOf(table, choices, this.#known)),
      choices,
      minSupport,
      known: this.#known,
    };
  }

  /** @internal The subject of rules, which has the `not` of each column that the conclusions or other `names` deny. */
  [FOR_RULES](names: Iterable<string> = []): Subject {
    const subject = this[DATA];
    // Strategies make their own attributes.
    if (this.choices.strategies) return subject;
    const conclusions =
      this.choices.conclusions && withBothSides(this.table, this.choices.conclusions);
    const choices = { ...this.choices, conclusions };
    const negated = negatedIn(this.table, [...(conclusions ?? []), ...names]);
    return {
      ...subject,
      choices,
      data: negated.length > 0 ? dataOf(this.table, choices, this.#known, negated) : subject.data,
    };
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    const columns = this.table.columns.map(({ name }) => name);
    return inspectFields(
      this,
      { objects: this.table.objects.size, columns, ...this.choices },
      ...how,
    );
  }
}

/** The one place where the kind of data is decided. */
function dataOf(
  table: Table,
  choices: StudyChoices,
  known: Known,
  negated?: readonly string[],
): Data {
  const { logic, precision, grades, oneSided = false } = choices;
  if (choices.strategies) {
    const minSupport = objectCountOf(choices.minSupport, table.objects.size);
    return strategyData(table, choices.strategies, minSupport, targetField(table, choices)) as Data;
  }
  if (logic === undefined) {
    const scaling = scaleTable(table, { ...tableChoicesOf(choices), negated });
    return (known.family ? new FamilyData(scaling, known.family) : new CrispData(scaling)) as Data;
  }
  if (known.graded) return new GradedData(known.graded, oneSided, []) as Data;
  const { context, notices } = gradeTable(table, tableChoicesOf(choices), {
    logic,
    precision,
    grades,
  });
  // The product's precision changes the result, so it is always stated.
  if (logic === 'product') notices.push(`${context}. See --precision.`);
  return new GradedData(context, oneSided, notices) as Data;
}

function split(options: StudyOptions): { reading: Reading; choices: StudyChoices } {
  const isChoice = ([name]: [string, unknown]): boolean => !READ_OPTIONS.includes(name);
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  const reading = startReading({
    ...Object.fromEntries(entries.filter((entry) => !isChoice(entry))),
    scale: options.scales,
  });
  return {
    reading: { ...reading, isStrict: true },
    choices: Object.fromEntries(entries.filter(isChoice)),
  };
}

const READ_OPTIONS: readonly string[] = [
  'format',
  'encoding',
  'delimiter',
  'header',
  'names',
  'groupBy',
  'items',
  'sheet',
  'dateOrder',
  'limits',
];

export function studyOf(source: Source, notices: readonly string[]): Study {
  return new Study(source, notices);
}

/** `study` with the page's own record of how it is shown, or with none. That is stored with it. */
export function withPage(study: Study, page: Known['page']): Study {
  const { data, choices, known } = study[DATA];
  return new Study({ table: study.table, choices, known: { ...known, page } }, [], data);
}

/** The study of a document that is parsed already. */
export function studyOfFields(fields: Record<string, unknown>): Study {
  return studyOf(storedSource(readStudy(fields)), []);
}
