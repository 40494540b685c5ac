/** An order as a reader finds it. Names may repeat, and the pairs need not be covers. */
export interface NamedOrder {
  readonly elements: string[];
  readonly pairs: [lower: string, upper: string][];
}
