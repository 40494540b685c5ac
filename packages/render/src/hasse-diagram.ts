import { Concept } from '@hassekit/concepts';
import { AbstractPartiallyOrderedSet, type Neighbourhood } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import { InputError } from '@hassekit/set';
import { label, quote, requireChoice } from '@hassekit/set/internal';
import { type ConceptLabel, conceptLabel, LABEL_MODES, type LabelMode } from './concept-labels.js';
import { type Attributes, DotGraph, Markup, markupText } from './dot/dot-graph.js';
import { dotToSvg } from './dot/graphviz.js';

/** How to draw a {@link HasseDiagram}. */
export interface HasseDiagramOptions {
  /** What the nodes show. Default: `reduced`. */
  readonly labels?: LabelMode;
}

const INK = '#39424e';
const ATTRIBUTE_FILL = '#dbe8f7';

const STYLE = {
  graph: { nodesep: 0.28, pad: 0.1, mclimit: 4, splines: 'polyline' },
  node: { fontname: 'Helvetica', fontsize: 11, color: INK, style: 'filled', fillcolor: 'white' },
  edge: { dir: 'none', color: '#6b7684' },
};
const POINT: Attributes = { shape: 'circle', label: '', width: 0.13, fixedsize: true };
const BOX: Attributes = { shape: 'box', style: 'rounded,filled', width: 0.3, height: 0.28 };

/** The Hasse diagram of a poset: a node for each element, above the nodes of those that it covers. */
export class HasseDiagram<T> {
  /** The poset. The diagram shows it as it is at the time of drawing. */
  readonly poset: AbstractPartiallyOrderedSet<T>;
  readonly #labels: LabelMode;

  constructor(poset: AbstractPartiallyOrderedSet<T>, options: HasseDiagramOptions = {}) {
    if (!(poset instanceof AbstractPartiallyOrderedSet)) {
      throw new InputError(`A Hasse diagram needs a poset or a lattice, not ${quote(poset)}.`);
    }
    this.poset = poset;
    this.#labels = requireChoice(options.labels ?? 'reduced', LABEL_MODES, 'labels');
  }

  /** The diagram in Graphviz's DOT language. O(nodes + edges), and the labels. */
  get source(): string {
    const numbering = this.poset[NUMBERING]();
    // The more edges there are, the more room they need to fan out between two levels.
    const ranksep = Math.min(1.2, 0.4 + Math.floor(this.poset.cover.size / 20) / 20).toFixed(2);
    const graph = new DotGraph({ ...STYLE, graph: { ...STYLE.graph, ranksep } });
    for (const neighbourhood of this.poset.cover.neighbourhoods()) {
      const node = numbering.find(neighbourhood.element);
      graph.addNode(node, this.#nodeAttributes(neighbourhood));
    }
    for (let upper = 0; upper < numbering.hasse.size; upper++) {
      for (const lower of numbering.hasse.down.at(upper)) graph.addEdge(upper, lower);
    }
    return graph.source;
  }

  /**
   * The diagram as SVG, laid out by Graphviz in WebAssembly; nothing has to be installed. The time
   * grows steeply with the number of edges, so this suits some hundreds of nodes.
   */
  async toSVG(): Promise<string> {
    return dotToSvg(this.source);
  }

  #nodeAttributes(neighbourhood: Neighbourhood<T>): Attributes {
    const { element } = neighbourhood;
    if (this.#labels === 'none') return POINT;
    if (!(element instanceof Concept)) return { ...BOX, label: label(element) };
    const text = conceptLabel(neighbourhood as Neighbourhood<T & Concept>, this.#labels);
    if (text.attributes.length + text.objects.length === 0) return POINT;
    return { shape: 'plain', style: 'solid', label: conceptMarkup(text) };
  }
}

/** A box with the attributes on a tinted ground, above the objects in italics. */
function conceptMarkup({ attributes, objects }: ConceptLabel): Markup {
  const cell = (lines: string[], fill: string, style: (text: string) => string): string =>
    lines.length === 0
      ? ''
      : `<tr><td bgcolor="${fill}">${style(lines.map(markupText).join('<br/>'))}</td></tr>`;
  return new Markup(
    `<table border="0" cellborder="1" cellspacing="0" cellpadding="4" color="${INK}">` +
      cell(attributes, ATTRIBUTE_FILL, (text) => text) +
      cell(objects, 'white', (text) => `<i>${text}</i>`) +
      '</table>',
  );
}
