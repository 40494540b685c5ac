import type { Concept } from '@hassekit/concepts';
import { attributeLabels, objectLabels } from '@hassekit/concepts/internal';
import { nameList, requireCount } from '@hassekit/set/internal';
import { linesOf } from '../labels.js';
import { type Attributes, stackedLabel } from './dot-graph.js';
import { CURRENT_FILL, INK, type NodeContext, NodeRenderer } from './renderers.js';

/** The look of a {@link ConceptRenderer}. What each colour marks is hassekit's own definition. */
export interface ConceptRendererOptions {
  /** The ground of whatever has no colour of its own. Default: `#ffffff`. */
  readonly fillColor?: string;
  /** The head of the newest concept in a growing diagram. Default: `#ad7fa8`. */
  readonly currentColor?: string;
  /** The head of a concept with nothing new. Default: `#d3d3d3`. */
  readonly anonymousColor?: string;
  /** A new predicate that alone has the concept's extent. Default: `#fcaf3e`. */
  readonly generatorColor?: string;
  /** Any other new predicate. Default: `#729fcf`. */
  readonly pseudoColor?: string;
  /** A new individual. Default: `#8ae234`. */
  readonly prototypeColor?: string;
  /** Whether to list predicates. Default: true. */
  readonly showPredicates?: boolean;
  /** Whether to list individuals. Default: true. */
  readonly showIndividuals?: boolean;
  /** Whether to list only what is new at the concept. Default: true. */
  readonly compact?: boolean;
  /** Whether to mark the join-irreducible concepts with ∨. Default: false. */
  readonly joinIrreducible?: boolean;
  /** Whether to mark the meet-irreducible concepts with ∧. Default: false. */
  readonly meetIrreducible?: boolean;
  /** The length in characters at which a list of names wraps. Default: 40. */
  readonly width?: number;
}

/** Draws a concept as a coloured box: its number and size, its predicates and its individuals. */
export class ConceptRenderer<G = string, M = string> extends NodeRenderer<Concept<G, M>> {
  /** The look, with every default filled in. */
  readonly options: Required<ConceptRendererOptions>;

  constructor(options: ConceptRendererOptions = {}) {
    super();
    this.options = {
      fillColor: '#ffffff',
      currentColor: CURRENT_FILL,
      anonymousColor: '#d3d3d3',
      generatorColor: '#fcaf3e',
      pseudoColor: '#729fcf',
      prototypeColor: '#8ae234',
      showPredicates: true,
      showIndividuals: true,
      compact: true,
      joinIrreducible: false,
      meetIrreducible: false,
      ...options,
      width: requireCount(options.width ?? 40, 'width'),
    };
  }

  /** The box of `concept`. One closure for each new predicate. */
  override attributes(
    concept: Concept<G, M>,
    { index, isCurrent, successors, predecessors }: NodeContext<Concept<G, M>>,
  ): Attributes {
    const o = this.options;
    const [predicates, individuals] = [
      concept.tightIntent.intersection(attributeLabels(concept, successors)),
      objectLabels(concept, predecessors),
    ];
    const everyone = concept.enlarge(concept.universe);
    const generators = predicates.intersection(
      [...predicates].filter((one) => everyone.restrict([one]).size === concept.size),
    );
    const marks = `${o.joinIrreducible && predecessors.size === 1 ? ' ∨' : ''}${o.meetIrreducible && successors.size === 1 ? ' ∧' : ''}`;
    const isAnonymous = predicates.size + individuals.size === 0;
    const groups = [
      [o.showPredicates && !o.compact, concept.tightIntent.difference(predicates), o.fillColor],
      [o.showPredicates, generators, o.generatorColor],
      [o.showPredicates, predicates.difference(generators), o.pseudoColor],
      [o.showIndividuals, individuals, o.prototypeColor],
      [o.showIndividuals && !o.compact, concept.extent.difference(individuals), o.fillColor],
    ] as const;
    return stackedLabel(
      [
        {
          lines: [`$${index}: #${concept.size}${marks}`],
          fill: isCurrent ? o.currentColor : isAnonymous ? o.anonymousColor : o.fillColor,
        },
        ...groups.map(([isShown, names, fill], i) => ({
          lines: isShown ? linesOf(names, Infinity, o.width) : [],
          fill,
          isItalic: i > 2,
        })),
      ],
      INK,
    );
  }

  /** The concept as the text of a table's cell, so that this also serves as a `CellRenderer`. */
  render(concept: Concept<G, M>, index: number): string {
    const { showPredicates, showIndividuals } = this.options;
    const sides = [showPredicates && concept.tightIntent, showIndividuals && concept.extent].filter(
      (side) => side !== false,
    );
    return [`$${index}: #${concept.size}`, ...sides.map((side) => `{${nameList(side)}}`)].join(' ');
  }
}
