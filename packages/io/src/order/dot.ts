// A directed graph in Graphviz's language. Only its nodes, their labels and its edges count.
import parser, { type Attr, type Graph, type NodeId, type Stmt } from 'dotparser';
import { checkLimit } from '../limits.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { NamedOrder } from './named-order.js';

function parse(text: string, { limits }: Reading): Graph[] {
  let depth = 0;
  for (const [brace] of text.replace(/"(?:[^"\\]|\\.)*"/g, '').matchAll(/[{}]/g))
    checkLimit(limits, 'nesting', (depth += brace === '{' ? 1 : -1));
  // The parser makes numbers of bare numerals, which would turn the name 007 into 7.
  const guarded = text.replace(
    /\/\/.*|\/\*[^]*?\*\/|^#.*|"(?:[^"\\]|\\.)*"|<[^>]*>|(?<![\w.\u0080-\uffff])(-?\d[\d.]*)(?![\w.])/gm,
    (whole, numeral) => (numeral ? `"${numeral}"` : whole),
  );
  try {
    return (parser as unknown as (text: string) => Graph[])(guarded);
  } catch (error) {
    const { found, location } = error as {
      found?: string | null;
      location?: { start: { line: number } };
    };
    const what = found ? JSON.stringify(found) : 'end';
    throw new ParseError(
      `The DOT is malformed: this ${what} was not expected.`,
      location?.start.line,
    );
  }
}

export function readDot(text: string, reading: Reading): NamedOrder {
  const [graph, ...others] = parse(text, reading);
  if (graph.type !== 'digraph')
    throw new ParseError(
      'This graph has no directions, so it gives no order. Write a digraph, with "->".',
    );
  if (others.length > 0) reading.notices.push(`Read the first of ${others.length + 1} graphs.`);
  const ids = new Set<string>();
  const labels = new Map<string, string>();
  const pairs: NamedOrder['pairs'] = [];
  const valueOf = (attributes: Attr[], name: string): unknown =>
    attributes.findLast(({ id }) => id === name)?.eq;

  const ofGraph = (graph.children ?? []).flatMap((item) =>
    item.type === 'attr_stmt' && item.target === 'graph' ? item.attr_list : [],
  );
  const growsDown = (valueOf(ofGraph, 'rankdir') ?? 'TB') === 'TB';
  let isHasseDiagram = false;

  /** Notes the nodes and edges of a statement, and gives its nodes. `usual` are the attributes of edges so far. */
  const visit = (item: Stmt | NodeId, usual: Attr[]): string[] => {
    if (item.type === 'attr_stmt') {
      if (item.target === 'edge') usual.push(...item.attr_list);
      return [];
    }
    if (item.type === 'subgraph') return visitAll(item.children, [...usual]);
    if (item.type === 'node_id') {
      ids.add(String(item.id));
      return [String(item.id)];
    }
    if (item.type === 'node_stmt') {
      const label = valueOf(item.attr_list, 'label');
      if (typeof label === 'string' && label !== '\\N')
        labels.set(String(item.node_id.id), label.replace(/\\[nlr]/g, ' ').trim());
      return visit(item.node_id, usual);
    }
    const ends = item.edge_list.map((end) => visit(end, usual));
    const [style, dir] = ['style', 'dir'].map((name) =>
      valueOf([...usual, ...item.attr_list], name),
    );
    // An invisible edge only steers the layout.
    if (/\binvis(ible)?\b/.test(String(style))) return ends.flat();
    // An edge with no arrowhead is read as it is drawn, with its tail on top.
    const hangs = dir === 'none' && growsDown;
    isHasseDiagram ||= hangs;
    ends.forEach((heads, i) => {
      for (const tail of ends[i - 1] ?? [])
        for (const head of heads) pairs.push(hangs || dir === 'back' ? [head, tail] : [tail, head]);
    });
    return ends.flat();
  };
  const visitAll = (items: Stmt[] | undefined, usual: Attr[]): string[] =>
    (items ?? []).flatMap((item) => visit(item, usual));
  visitAll(graph.children, []);

  const labelled = Array.from(ids, (id) => labels.get(id) || id);
  const hasLabels = new Set(labelled).size === ids.size;
  if (!hasLabels) reading.notices.push('Some labels repeat, so the nodes are named by their ids.');
  const nameOf = (id: string): string => (hasLabels && labels.get(id)) || id;
  reading.seen.account = isHasseDiagram
    ? 'Read as DOT: of an edge with no arrowhead, the end that is drawn higher is the upper.'
    : 'Read as DOT: each edge points from the lower element to the upper.';
  return {
    elements: Array.from(ids, nameOf),
    pairs: pairs.map(([tail, head]) => [nameOf(tail), nameOf(head)]),
  };
}
