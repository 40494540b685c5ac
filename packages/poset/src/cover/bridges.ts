import { ABOVE, BELOW, type Diagram } from './locate.js';

/** A covering pair of nodes. Its places are those of the two sides. */
export type Edge = readonly [lower: number, upper: number];

/**
 * The covering pairs that appear when `node` goes: each of its lower covers with each of its upper
 * ones, unless another path joins them. Without `isLessOrEqual`, such paths are searched for.
 */
export function bridges<K>(
  diagram: Diagram<K>,
  node: number,
  isLessOrEqual?: (a: K, b: K) => boolean,
): Edge[] {
  const uppers = diagram.covers(node, ABOVE);
  if (uppers.length === 0) return [];
  return diagram.covers(node, BELOW).flatMap((lower) => {
    const others = new Set(diagram.covers(lower, ABOVE));
    others.delete(node);
    if (!isLessOrEqual) {
      for (const other of others) for (const next of diagram.covers(other, ABOVE)) others.add(next);
    }
    const isJoined = (upper: number): boolean =>
      isLessOrEqual
        ? [...others].some((other) => isLessOrEqual(diagram.keyAt(other), diagram.keyAt(upper)))
        : others.has(upper);
    return uppers.filter((upper) => !isJoined(upper)).map((upper): Edge => [lower, upper]);
  });
}

/** The covering pairs that go when a node comes between `lower` and `upper`. */
export function bypassed<K>(
  diagram: Diagram<K>,
  lower: readonly number[],
  upper: readonly number[],
): Edge[] {
  if (upper.length === 0) return [];
  const uppers = new Set(upper);
  return lower.flatMap((below) =>
    diagram
      .covers(below, ABOVE)
      .filter((above) => uppers.has(above))
      .map((above): Edge => [below, above]),
  );
}
