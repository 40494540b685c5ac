import type { Concept } from '@hassekit/concepts';
import type { GradedBasis } from '@hassekit/fuzzy';
import { labelledRules } from '@hassekit/fuzzy/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { requirePoset } from '@hassekit/poset/internal';
import type { AbstractBinaryRelation } from '@hassekit/relational';
import { Basis } from '@hassekit/rules';
import { InputError } from '@hassekit/set';
import { label, nameList, quote, requireCount } from '@hassekit/set/internal';
import chunk from 'lodash/chunk.js';
import { type Bundle, DISPLAY } from '../display.js';
import { requireBinary } from '../dot/sagittal-diagram.js';
import { sidesOf } from '../labels.js';
import { escapeLatex } from '../text/escape.js';
import { ruleTable } from './rules.js';
import {
  latexCaption,
  type LaTeXOptions,
  latexTable,
  LONGTABLE_NOTE,
  shortRows,
  type Table,
  type TableColumn,
  writeTable,
} from './table.js';

export const READABLE: unique symbol = Symbol('readable');

/** A table of plain text, which each format escapes. A subclass needs {@link columns} and {@link rows}. */
export abstract class AbstractTable {
  /** The columns. */
  abstract get columns(): readonly TableColumn[];

  /** The rows, with one cell for each column. */
  abstract get rows(): Iterable<readonly string[]>;

  /** The table in aligned columns, safe for a terminal. */
  toString(): string {
    return [...writeTable(this, 'text')].join('');
  }

  /** The table in Markdown. */
  toMarkdown(): string {
    return [...writeTable(this[READABLE](), 'markdown')].join('');
  }

  /** The table as an HTML `table`. */
  toHTML(): string {
    return [...writeTable(this[READABLE](), 'html')].join('');
  }

  /** The table as CSV, in which no cell runs as a formula. */
  toCSV(): string {
    return [...writeTable(this, 'csv')].join('');
  }

  /** The table as a `longtable`, for pdflatex. */
  toLaTeX(options: LaTeXOptions = {}): string {
    return [...latexTable(this[READABLE](), options)].join('');
  }

  /** @internal The table for Markdown, HTML and LaTeX, in which attributes of a scale are tight. */
  [READABLE](): Table {
    return this;
  }

  /** @internal */
  [DISPLAY](): Bundle {
    return { 'text/html': this.toHTML(), 'text/plain': this.toString() };
  }
}

/** Whether a class between `table` and `base` overrides `rows`. */
function hasOwnRows(table: object, base: { prototype: object }): boolean {
  for (let level = table; level !== base.prototype; level = Object.getPrototypeOf(level) as object)
    if (Object.hasOwn(level, 'rows')) return true;
  return false;
}

/** Gives the text of an element in a table. Subclass it to change that. */
export class CellRenderer<T> {
  /** The element's own text. `index` is its number, from 0. */
  render(element: T, index: number): string;
  render(element: T): string {
    return label(element);
  }
}

/** How to name the rows and columns of a {@link BinaryTable}. */
export interface BinaryTableOptions<S, D> {
  /** The text of each row's name. */
  readonly domainRenderer?: CellRenderer<S>;
  /** The text of each column's name. */
  readonly coDomainRenderer?: CellRenderer<D>;
}

/** A binary relation as a cross table. O(cells). */
export class BinaryTable<S, D = S>
  extends AbstractTable
  implements Required<BinaryTableOptions<S, D>>
{
  /** The relation. */
  readonly relation: AbstractBinaryRelation<S, D>;
  readonly domainRenderer: CellRenderer<S>;
  readonly coDomainRenderer: CellRenderer<D>;

  constructor(relation: AbstractBinaryRelation<S, D>, options: BinaryTableOptions<S, D> = {}) {
    super();
    this.relation = requireBinary(relation);
    this.domainRenderer = options.domainRenderer ?? new CellRenderer();
    this.coDomainRenderer = options.coDomainRenderer ?? new CellRenderer();
  }

  /** One for the names, and one for each element of the co-domain. */
  get columns(): TableColumn[] {
    return [
      { title: '' },
      ...Array.from(this.relation.coDomain, (d, i) => ({
        title: String(this.coDomainRenderer.render(d, i)),
        isNumeric: true,
      })),
    ];
  }

  /** One for each element of the domain. */
  get rows(): string[][] {
    return Array.from(this.relation.domain, (source, i) => {
      const own = this.relation.successors(source);
      return [
        String(this.domainRenderer.render(source, i)),
        ...Array.from(this.relation.coDomain, (d) => (own.has(d) ? '×' : '')),
      ];
    });
  }
}

/** What a {@link ConceptTable} lists. The widths are shares, against each other. */
export interface ConceptTableOptions {
  /** Whether to list each concept's whole extent, and not only what is new. Default: false. */
  readonly allIndividuals?: boolean;
  /** Whether to list each concept's whole intent. Default: false. */
  readonly allPredicates?: boolean;
  /** The width of the column of numbers. */
  readonly conceptWidth?: number;
  /** The width of the column of individuals. */
  readonly individualWidth?: number;
  /** The width of the column of predicates. */
  readonly predicateWidth?: number;
}

/** How to write a list of concepts in LaTeX. */
export interface ConceptListOptions extends LaTeXOptions {
  /** How many concepts stand side by side. Default: 1. */
  readonly columns?: number;
  /** Whether each concept has its number. Default: true. */
  readonly numbered?: boolean;
  /** Whether extents and intents each line up. Default: true. */
  readonly align?: boolean;
}

/** The concepts of a lattice, or of any part of one, from the top. */
export class ConceptTable<C = Concept> extends AbstractTable {
  /** The lattice. */
  readonly lattice: AbstractPartiallyOrderedSet<C>;
  /** What the table lists, with the defaults filled in. A column of numbers with no width is as narrow as it can be. */
  readonly options: ConceptTableOptions & Required<Omit<ConceptTableOptions, 'conceptWidth'>>;
  readonly #given: ConceptTableOptions;

  constructor(lattice: AbstractPartiallyOrderedSet<C>, options: ConceptTableOptions = {}) {
    super();
    this.lattice = requirePoset(lattice);
    const {
      allIndividuals = false,
      allPredicates = false,
      individualWidth = 1,
      predicateWidth = 1,
    } = options;
    this.options = { ...options, allIndividuals, allPredicates, individualWidth, predicateWidth };
    this.#given = { ...options };
  }

  /** The number, the individuals and the predicates. */
  get columns(): TableColumn[] {
    const { allIndividuals, allPredicates, conceptWidth, individualWidth, predicateWidth } =
      this.#given;
    return [
      { title: 'concept', isNumeric: conceptWidth === undefined, width: conceptWidth },
      { title: allIndividuals ? 'extent' : 'new individuals', width: individualWidth },
      { title: allPredicates ? 'intent' : 'new predicates', width: predicateWidth },
    ];
  }

  /** One for each concept. */
  get rows(): string[][] {
    return this.#rows(this.options, false);
  }

  /** @internal A subclass with rows of its own keeps them. */
  override [READABLE](): Table {
    return hasOwnRows(this, ConceptTable)
      ? this
      : { columns: this.columns, rows: this.#rows(this.options, true) };
  }

  /** The concepts as pairs of a whole extent and a whole intent, in a `longtable`. */
  toLaTeXList({
    columns = 1,
    numbered = true,
    align = true,
    caption,
  }: ConceptListOptions = {}): string {
    const share = 1 / Math.max(1, requireCount(columns, 'columns'));
    const room = (share - (numbered ? 0.08 : 0)) / (align ? 2 : 1) - 0.04;
    const layout =
      `${numbered ? 'r' : ''}${`p{${room.toFixed(2)}\\linewidth}`.repeat(align ? 2 : 1)}`.repeat(
        columns || 1,
      );
    const entries = this.#rows({ allIndividuals: true, allPredicates: true }, true).map(
      ([number, extent, intent]) => {
        const sides = [`({${extent}},`, `{${intent}})`];
        return [...(numbered ? [`${number}:`] : []), ...(align ? sides : [sides.join(' ')])];
      },
    );
    const lines = chunk(entries, columns || 1)
      .map((row) => row.flat())
      .flatMap((row) =>
        shortRows(
          row,
          row.map(() => room),
        ),
      )
      .map((row) => `${row.map(escapeLatex).join(' & ')} \\\\\n`);
    return `${LONGTABLE_NOTE}\\begin{longtable}{${layout}}\n${latexCaption(caption)}${lines.join('')}\\end{longtable}\n`;
  }

  #rows(
    { allIndividuals = false, allPredicates = false }: ConceptTableOptions,
    isTight: boolean,
  ): string[][] {
    return Array.from(this.lattice.cover.neighbourhoods(), (neighbourhood, i) => {
      const [left, right] = [allIndividuals, allPredicates].map((isWhole) =>
        sidesOf(neighbourhood, isWhole, isTight),
      );
      if (!left || !right)
        throw new InputError(
          `A concept table needs concepts, not ${quote(neighbourhood.element)}.`,
        );
      return [String(i), nameList(left.objects()), nameList(right.attributes)];
    });
  }
}

/** Which rules a {@link RuleTable} lists. The widths are shares, against each other. */
export interface RuleTableOptions {
  /** The least support. */
  readonly support?: number;
  /** The least confidence. */
  readonly confidence?: number;
  /** The width of the column of premises. */
  readonly premiseWidth?: number;
  /** The width of the column of conclusions. */
  readonly conclusionWidth?: number;
  /** The width of the column of supports. */
  readonly supportWidth?: number;
  /** The width of the column of confidences. */
  readonly confidenceWidth?: number;
}

/** The rules of a basis, the best supported first. */
export class RuleTable<M = string> extends AbstractTable {
  /** The basis. */
  readonly basis: Basis<M> | GradedBasis<M>;
  /** Which rules the table lists, with the defaults filled in. A column of numbers with no width is as narrow as it can be. */
  readonly options: RuleTableOptions &
    Required<Omit<RuleTableOptions, 'supportWidth' | 'confidenceWidth'>>;
  readonly #given: RuleTableOptions;
  readonly #shown: Basis<unknown>;

  constructor(basis: Basis<M> | GradedBasis<M>, options: RuleTableOptions = {}) {
    super();
    const crisp = labelledRules(basis) as Basis<unknown>;
    if (!(crisp instanceof Basis)) throw new InputError(`Expected a Basis, not ${quote(basis)}.`);
    this.basis = basis;
    const { support = 0, confidence = 0, premiseWidth = 1, conclusionWidth = 1 } = options;
    this.options = { ...options, support, confidence, premiseWidth, conclusionWidth };
    this.#given = { ...options };
    this.#shown = options.support || options.confidence ? crisp.filter(options) : crisp;
  }

  /** The two sides, and the measures. */
  get columns(): TableColumn[] {
    const { premiseWidth, conclusionWidth, supportWidth, confidenceWidth } = this.#given;
    const widths = [premiseWidth, conclusionWidth, supportWidth, confidenceWidth];
    return ruleTable(this.#shown, false, true).columns.map((column, i) => ({
      ...column,
      width: widths[i],
    }));
  }

  /** One for each rule. */
  get rows(): Iterable<readonly string[]> {
    return ruleTable(this.#shown, false, true).rows;
  }

  /** @internal A subclass with rows of its own keeps them. */
  override [READABLE](): Table {
    return hasOwnRows(this, RuleTable)
      ? this
      : { ...ruleTable(this.#shown, true), columns: this.columns };
  }
}
