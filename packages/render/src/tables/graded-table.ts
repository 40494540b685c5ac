import { GradedContext } from '@hassekit/fuzzy';
import { InputError } from '@hassekit/set';
import { label, quote } from '@hassekit/set/internal';
import type { TableColumn } from './table.js';
import { AbstractTable } from './table-classes.js';

/** A graded context as a table of degrees, with the name of its logic in the corner. O(cells). */
export class GradedTable<G = string, M = string> extends AbstractTable {
  /** The context. */
  readonly context: GradedContext<G, M>;

  constructor(context: GradedContext<G, M>) {
    super();
    if (!(context instanceof GradedContext))
      throw new InputError(`Expected a GradedContext, not ${quote(context)}.`);
    this.context = context;
  }

  /** One for the names, and one for each attribute. */
  get columns(): TableColumn[] {
    const { logic, attributes } = this.context;
    return [
      { title: logic },
      ...Array.from(attributes, (m) => ({ title: label(m), isNumeric: true })),
    ];
  }

  /** One for each object. */
  get rows(): string[][] {
    const { context } = this;
    return Array.from(context.objects, (g) => [
      label(g),
      ...Array.from(context.attributes, (m) => String(context.degreeOf(g, m))),
    ]);
  }
}
