// The one module that uses graphviz-builder, which escapes nothing.
import { printable } from '@hassekit/set/internal';
import graphviz from 'graphviz-builder';
import mapValues from 'lodash/mapValues.js';
import { escapeHtml } from '../text/escape.js';

/** One of Graphviz's HTML-like labels. Text inside it must come from {@link markupText}. */
export class Markup {
  constructor(readonly source: string) {}
}

/** A string is plain text, in which `\n` starts a new line. */
export type Attributes = Readonly<Record<string, string | number | boolean | Markup>>;

/** Text for use in {@link Markup}. Graphviz reads escapes such as `\N` even there. */
export function markupText(text: string): string {
  return escapeHtml(text).replaceAll('\\', '\\\\') || ' ';
}

/** A directed graph whose nodes are numbers, so that no name of the user's becomes an identifier. */
export class DotGraph {
  readonly #graph = graphviz.digraph('diagram');

  constructor(defaults: { graph: Attributes; node: Attributes; edge: Attributes }) {
    const { graph, node, edge } = defaults;
    this.#graph.setOptions({ G: escaped(graph), N: escaped(node), E: escaped(edge) });
  }

  addNode(node: number, attributes: Attributes = {}): void {
    this.#graph.addNode(`n${node}`, escaped(attributes));
  }

  addEdge(from: number, to: number, attributes: Attributes = {}): void {
    this.#graph.addEdge(`n${from}`, `n${to}`, escaped(attributes));
  }

  get source(): string {
    return this.#graph.to_dot();
  }
}

function escaped(attributes: Attributes): Record<string, unknown> {
  return mapValues(attributes, (value) => {
    if (typeof value === 'string') return escapeText(value);
    // The builder takes a value that starts with "!" for markup, and would cut a string of it at
    // 1,000 characters. This stands in for that string, and stays whole.
    return value instanceof Markup ? { 0: '!', substr: () => value.source } : value;
  });
}

function escapeText(text: string): string {
  if (text === '') return text;
  // An empty line can crash the WebAssembly Graphviz, so it gets a space.
  const lines = text.split('\n').map((line) => printable(line) || ' ');
  return lines
    .map((line) => line.replace(/["\\]/g, '\\$&').replace(/&|^!/g, (c) => `&#${c.charCodeAt(0)};`))
    .join('\\n');
}
