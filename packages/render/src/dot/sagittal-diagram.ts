import { AbstractBinaryRelation } from '@hassekit/relational';
import { FiniteUniverse, InputError } from '@hassekit/set';
import { FrozenSet, quote } from '@hassekit/set/internal';
import { AbstractDiagram } from './abstract-diagram.js';
import { DotGraph } from './dot-graph.js';
import {
  EdgeRenderer,
  type GraphRenderer,
  NodeRenderer,
  SagittalDiagramRenderer,
} from './renderers.js';

/** How to draw a {@link SagittalDiagram}. */
export interface SagittalDiagramOptions<S, D> {
  /** The attributes of the graph. */
  readonly graphRenderer?: GraphRenderer<S, D>;
  /** The attributes of each node on the left. */
  readonly domainRenderer?: NodeRenderer<S, D>;
  /** The attributes of each node on the right. */
  readonly coDomainRenderer?: NodeRenderer<D, S>;
  /** The attributes of each arrow. */
  readonly edgeRenderer?: EdgeRenderer<S, D>;
}

/** Returns `relation`, or throws unless it is a binary one. */
export function requireBinary<R>(relation: R): R {
  if (relation instanceof AbstractBinaryRelation) return relation;
  throw new InputError(`Expected a binary relation, not ${quote(relation)}.`);
}

/** A binary relation as arrows, from its domain on the left to its co-domain on the right. */
export class SagittalDiagram<S, D = S>
  extends AbstractDiagram
  implements Required<SagittalDiagramOptions<S, D>>
{
  /** The relation. The diagram shows it as it is at the time of drawing. */
  readonly relation: AbstractBinaryRelation<S, D>;
  readonly graphRenderer: GraphRenderer<S, D>;
  readonly domainRenderer: NodeRenderer<S, D>;
  readonly coDomainRenderer: NodeRenderer<D, S>;
  readonly edgeRenderer: EdgeRenderer<S, D>;

  constructor(relation: AbstractBinaryRelation<S, D>, options: SagittalDiagramOptions<S, D> = {}) {
    super();
    this.relation = requireBinary(relation);
    this.graphRenderer = options.graphRenderer ?? new SagittalDiagramRenderer();
    this.domainRenderer = options.domainRenderer ?? new NodeRenderer();
    this.coDomainRenderer = options.coDomainRenderer ?? new NodeRenderer();
    this.edgeRenderer = options.edgeRenderer ?? new EdgeRenderer();
  }

  /** The diagram in DOT. O(elements + links). */
  get source(): string {
    const { relation, graphRenderer } = this;
    const graph = new DotGraph({ arrowsize: 0.7, tailport: 'e', headport: 'w' });
    const [sources, destinations] = [
      new FiniteUniverse(relation.domain),
      new FiniteUniverse(relation.coDomain),
    ];
    const right = (destination: D): number => sources.size + destinations.index(destination);
    [...sources].forEach((source, index) => {
      const context = {
        index,
        isCurrent: false,
        successors: relation.successors(source),
        predecessors: new FrozenSet<D>(),
      };
      graphRenderer.addSource?.(source, context);
      graph.addNode(index, this.domainRenderer.attributes(source, context));
    });
    [...destinations].forEach((destination, index) => {
      const context = {
        index,
        isCurrent: false,
        successors: new FrozenSet<S>(),
        predecessors: relation.predecessors(destination),
      };
      graphRenderer.addDestination?.(destination, context);
      graph.addNode(right(destination), this.coDomainRenderer.attributes(destination, context));
      // An unseen edge keeps an element with no link on its own side.
      if (context.predecessors.size === 0 && sources.size > 0)
        graph.addEdge(0, right(destination), { style: 'invis' });
    });
    for (const { source, destination } of relation) {
      const context = {
        successors: relation.successors(source),
        predecessors: relation.predecessors(destination),
      };
      graphRenderer.addEdge?.(source, destination, context);
      graph.addEdge(
        sources.index(source),
        right(destination),
        this.edgeRenderer.attributes(source, destination, context),
      );
    }
    return graph.source(graphRenderer.attributes());
  }
}
