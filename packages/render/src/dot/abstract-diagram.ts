import { type Bundle, DISPLAY } from '../display.js';
import { dotToSvg } from './graphviz.js';

/** A diagram in Graphviz's DOT language. A subclass needs {@link source}. */
export abstract class AbstractDiagram {
  /** The diagram in DOT. */
  abstract get source(): string;

  /**
   * The diagram as SVG, laid out by Graphviz in WebAssembly; nothing has to be installed. The time
   * grows steeply with the number of edges, so this suits some hundreds of nodes.
   */
  async toSVG(): Promise<string> {
    return dotToSvg(this.source);
  }

  /** @internal */
  async [DISPLAY](): Promise<Bundle> {
    return { 'image/svg+xml': await this.toSVG() };
  }
}
