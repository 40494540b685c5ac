// The package ships types, but its manifest does not point to them.
declare module 'graphviz-builder' {
  type Attributes = Record<string, unknown>;

  interface Graph {
    setOptions(options: { G?: Attributes; N?: Attributes; E?: Attributes }): void;
    addNode(id: string, attributes?: Attributes): unknown;
    addEdge(from: string, to: string, attributes?: Attributes): unknown;
    to_dot(): string;
  }

  const builder: { digraph(id: string): Graph };
  export default builder;
}

declare module 'graphviz-builder/lib/deps/attributs.js' {
  const table: { isValid(name: string, place: 'G' | 'N' | 'E'): boolean };
  export default table;
}
