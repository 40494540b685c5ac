// The one module that uses graphviz-builder, which escapes nothing.
import { InputError } from '@hassekit/set';
import { isPlainObject, printable, quote } from '@hassekit/set/internal';
import graphviz from 'graphviz-builder';
import table from 'graphviz-builder/lib/deps/attributs.js';
import { escapeHtml } from '../text/escape.js';

/** One of Graphviz's HTML-like labels. Only hassekit's own renderers make one. */
export class Markup {
  /** @internal */
  constructor(readonly source: string) {}
}

/** Graphviz attributes by name. A string is plain text, in which `\n` starts a new line. */
export type Attributes = Readonly<Record<string, string | number | boolean | Markup | undefined>>;

const PLACES = { G: 'graph', N: 'node', E: 'edge' } as const;
/** The attributes of Graphviz that the builder's table may lack. */
const NEWER = {
  G: `beautify class fontnames forcelabels gradientangle href id imagepath inputscale label_scheme layerlistsep layerselect
    lheight linelength lwidth newrank notranslate oneblock overlap_shrink rotation scale style TBbalance tooltip xdotversion`.split(
    /\s+/,
  ),
  N: 'area class gradientangle href id imagepos ordering xlp'.split(' '),
  E: 'class fillcolor head_lp href id radius tail_lp xlp'.split(' '),
};
const NODE_STYLE = {
  fontname: 'Helvetica',
  fontsize: 11,
  color: '#39424e',
  style: 'filled',
  fillcolor: 'white',
};

/** The attributes of a node that is a stack of boxes of text. A box with no lines is left out. */
export function stackedLabel(
  boxes: { lines: readonly string[]; fill: string; isItalic?: boolean }[],
  border: string,
): Attributes {
  // Graphviz reads escapes such as \N even in markup.
  const text = (line: string): string => escapeHtml(line).replaceAll('\\', '\\\\') || ' ';
  const rows = boxes
    .filter(({ lines }) => lines.length > 0)
    .map(({ lines, fill, isItalic }) => {
      const content = lines.map(text).join('<br/>');
      return `<tr><td bgcolor="${escapeHtml(fill)}">${isItalic ? `<i>${content}</i>` : content}</td></tr>`;
    });
  const source = `<table border="0" cellborder="1" cellspacing="0" cellpadding="4" color="${border}">${rows.join('')}</table>`;
  return { shape: 'plain', style: 'solid', label: new Markup(source) };
}

/** A directed graph whose nodes are numbers, so that no name of the user's becomes an identifier. */
export class DotGraph {
  readonly #graph = graphviz.digraph('diagram');

  constructor(edgeStyle: Attributes) {
    this.#graph.setOptions({
      N: escaped(NODE_STYLE, 'N'),
      E: escaped({ color: '#6b7684', ...edgeStyle }, 'E'),
    });
  }

  addNode(node: number, attributes: Attributes): void {
    this.#graph.addNode(`n${node}`, escaped(attributes, 'N'));
  }

  addEdge(from: number, to: number, attributes: Attributes): void {
    this.#graph.addEdge(`n${from}`, `n${to}`, escaped(attributes, 'E'));
  }

  source(attributes: Attributes): string {
    this.#graph.setOptions({ G: escaped(attributes, 'G') });
    return this.#graph.to_dot();
  }
}

function escaped(attributes: Attributes, place: keyof typeof PLACES): Record<string, unknown> {
  if (!isPlainObject(attributes))
    throw new InputError(
      `A renderer must return a record of attributes, not ${quote(attributes)}.`,
    );
  const entries = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const isKnown = ([name]: [string, unknown]): boolean =>
    !(name in Object.prototype) && table.isValid(name, place);
  const known = Object.fromEntries(
    entries.filter(isKnown).map(([name, value]) => {
      // The builder takes a value that starts with "!" for markup, and would cut a string of it at
      // 1,000 characters. This stands in for that string, and stays whole.
      if (value instanceof Markup) return [name, { 0: '!', substr: () => value.source }];
      const text = textOf(name, value);
      const isBare = typeof value !== 'string' && !text.includes('e+') && !text.includes('e-');
      return [name, isBare || isQuotedByBuilder(name, place) ? text : `"${text}"`];
    }),
  );
  // The builder cannot write the others. They follow the value of `comment`, whose closing quote ends the last.
  for (const [name, value] of entries.filter((entry) => !isKnown(entry))) {
    if (!NEWER[place].includes(name))
      throw new InputError(
        `A renderer gave ${quote(name)}, which Graphviz does not know for a ${PLACES[place]}.`,
      );
    known.comment = `${known.comment ?? ''}", ${name} = "${textOf(name, value)}`;
  }
  return known;
}

function textOf(name: string, value: unknown): string {
  if (typeof value === 'string') return escapeText(value);
  if (typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  throw new InputError(
    `The attribute ${name} must be text, a number or a boolean, not ${quote(value)}.`,
  );
}

const quoting = new Map<string, boolean>();

/** The builder puts quotes around the values of some attributes only. */
function isQuotedByBuilder(name: string, place: keyof typeof PLACES): boolean {
  if (!quoting.has(name)) {
    const probe = graphviz.digraph('probe');
    probe.setOptions({ [place]: { [name]: 'value' } });
    quoting.set(name, probe.to_dot().includes('"value"'));
  }
  return quoting.get(name) as boolean;
}

function escapeText(text: string): string {
  if (text === '') return text;
  // An empty line can crash the WebAssembly Graphviz, so it gets a space.
  const lines = text.split('\n').map((line) => printable(line) || ' ');
  return lines
    .map((line) => line.replace(/["\\]/g, '\\$&').replace(/&|^!/g, (c) => `&#${c.charCodeAt(0)};`))
    .join('\\n');
}
