import type { AbstractFiniteSet } from '@hassekit/set';
import { label } from '@hassekit/set/internal';
import type { Attributes } from './dot-graph.js';

/** What a renderer is told of a node. */
export interface NodeContext<N> {
  /** The number of the element, from 0. */
  readonly index: number;
  /** Whether it is the newest of a growing diagram. */
  readonly isCurrent: boolean;
  /** What it links to. */
  readonly successors: AbstractFiniteSet<N>;
  /** What links to it. */
  readonly predecessors: AbstractFiniteSet<N>;
}

/** What a renderer is told of an edge. */
export interface EdgeContext<S, D> {
  /** All that the source links to. */
  readonly successors: AbstractFiniteSet<D>;
  /** All that links to the destination. */
  readonly predecessors: AbstractFiniteSet<S>;
}

export const INK = '#39424e';
export const CURRENT_FILL = '#ad7fa8';

/** Gives a node its Graphviz attributes. Subclass it to change them. */
export class NodeRenderer<T, N = T> {
  /** A rounded box with the element's text. */
  attributes(element: T, { isCurrent }: NodeContext<N>): Attributes {
    return {
      shape: 'box',
      style: 'rounded,filled',
      width: 0.3,
      height: 0.28,
      label: label(element),
      ...(isCurrent ? { fillcolor: CURRENT_FILL } : {}),
    };
  }
}

/** Gives an edge its Graphviz attributes. Subclass it to change them. */
export class EdgeRenderer<S, D = S> {
  /** None: the diagram's own style holds. In a Hasse diagram, the source is the lower end. */
  attributes(source: S, destination: D, context: EdgeContext<S, D>): Attributes;
  attributes(): Attributes {
    return {};
  }
}

/** Gives a diagram its Graphviz attributes. Its hooks hear of every node and edge before that. */
export class GraphRenderer<S, D = S> {
  /** Called for each element of the domain, or of a poset. */
  addSource?(element: S, context: NodeContext<D>): void;
  /** Called for each element of the co-domain, in a sagittal diagram. */
  addDestination?(element: D, context: NodeContext<S>): void;
  /** Called for each link. */
  addEdge?(source: S, destination: D, context: EdgeContext<S, D>): void;

  /** The attributes of the graph. */
  attributes(): Attributes {
    return { pad: 0.1 };
  }
}

/** The {@link GraphRenderer} of Hasse diagrams. */
export class HasseDiagramRenderer<T> extends GraphRenderer<T> {
  /** Close rows, and lines that bend only around nodes. */
  override attributes(): Attributes {
    return { ...super.attributes(), nodesep: 0.28, ranksep: 0.55, mclimit: 4, splines: 'polyline' };
  }
}

/** The {@link GraphRenderer} of sagittal diagrams. */
export class SagittalDiagramRenderer<S, D = S> extends GraphRenderer<S, D> {
  /** From left to right, with straight arrows. */
  override attributes(): Attributes {
    return { ...super.attributes(), rankdir: 'LR', ranksep: 1.5, nodesep: 0.15, splines: 'line' };
  }
}
