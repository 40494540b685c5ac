// All that the page knows, as plain data: it passes to the worker, into the page and into saved files.
import type { FormalContext } from '@hassekit/concepts';
import { contextOf, INCIDENCE } from '@hassekit/concepts/internal';
import type { LabelMode, Layout, Point } from '@hassekit/render';
import type { Scene } from '@hassekit/render/internal';
import { FiniteUniverse } from '@hassekit/set';
import { IndexLists, label } from '@hassekit/set/internal';

export interface Table {
  readonly objects: readonly string[];
  readonly attributes: readonly string[];
  readonly rows: readonly (readonly number[])[];
}

export interface Settings {
  /** Undefined lets the size of the lattice decide. */
  readonly minSupport?: number;
  readonly minStability: number;
  readonly labels?: LabelMode;
  readonly layout: Layout;
  /** The intent of the one concept to show with its neighbours, in the place of the lattice. */
  readonly focus?: readonly number[];
}

/** Places that nodes keep, by the {@link keyOf} their intents. */
export type Pins = Readonly<Record<string, Point>>;

export interface ConceptData {
  readonly intent: readonly number[];
  readonly count: number;
  readonly stability?: number;
}

export interface RuleData {
  readonly premises: readonly number[];
  /** Empty for a rule of support zero, which concludes everything. */
  readonly conclusions: readonly number[];
  readonly count: number;
  readonly confidence: number;
}

/** What follows from the table alone. */
export interface Findings {
  readonly summary: string;
  readonly hasStability: boolean;
  readonly concepts: readonly ConceptData[];
  readonly conceptNote?: string;
  readonly rules: readonly RuleData[];
  readonly ruleNote?: string;
}

/** What the diagram shows under some settings. */
export interface Picture {
  readonly scene: Scene;
  /** The concept at each node. */
  readonly concepts: readonly ConceptData[];
  readonly legend: LabelMode | 'counts' | 'focus';
  readonly minSupport: number;
  /** Whether it is the whole lattice. If not, `note` says what it is. */
  readonly isWhole: boolean;
  readonly note?: string;
  /** In a focus, all neighbours, since only some may be drawn. */
  readonly neighbours?: {
    readonly above: readonly ConceptData[];
    readonly below: readonly ConceptData[];
  };
}

export interface Work {
  readonly title: string;
  readonly notices: readonly string[];
  readonly table: Table;
  /** The cut under which nothing is searched at all. */
  readonly floor: number;
  readonly settings: Settings;
  readonly findings: Findings;
  readonly picture: Picture;
}

export type Request = Pick<Work, 'table' | 'floor' | 'settings'> & { readonly pins: Pins };

export const keyOf = (intent: ArrayLike<number>): string => Array.from(intent).join();

export function pinsOf({ scene, concepts }: Picture): Pins {
  return Object.fromEntries(
    scene.nodes.map(({ x, y }, node) => [keyOf(concepts[node].intent), [x, y]]),
  );
}

export function tableOf<G, M>(context: FormalContext<G, M>): Table {
  const names = (items: Iterable<unknown>): string[] => {
    const taken = new Set<string>();
    return Array.from(
      items,
      (item, i) =>
        [label(item), `${label(item)} (${i + 1})`].find(
          (name) => taken.size < taken.add(name).size,
        ) as string,
    );
  };
  return {
    objects: names(context.objects),
    attributes: names(context.attributes),
    rows: Array.from(context[INCIDENCE].rows, (row) => [...row]),
  };
}

const contexts = new WeakMap<Table, FormalContext>();

export function contextFor(table: Table): FormalContext {
  const context =
    contexts.get(table) ??
    contextOf({
      domain: new FiniteUniverse(table.objects),
      coDomain: new FiniteUniverse(table.attributes),
      rows: IndexLists.from(table.rows),
    });
  contexts.set(table, context);
  return context;
}

export function extentOf(table: Table, attributes: readonly number[]): number[] {
  return [...contextFor(table)[INCIDENCE].extentOf(attributes)];
}

/** The intent of the greatest concept with all of `attributes`. */
export function closureOf(table: Table, attributes: readonly number[]): number[] {
  const incidence = contextFor(table)[INCIDENCE];
  return [...incidence.intentOf(incidence.extentOf(attributes))];
}
