// Brings concepts into a picture that lacks them, and leaves the rest where it is.
import { type ConceptData, keyOf } from '@hassekit/analysis/internal';
import { PartiallyOrderedSet } from '@hassekit/poset';
import { linesOf, type NodeText } from '@hassekit/render/internal';
import { counted } from '@hassekit/set/internal';
import { laidOut, pinned, type Placing } from './places.js';
import type { Picture } from './state.js';

const MOST_NAMES = 6;

export function withGuests(
  picture: Picture,
  guests: readonly ConceptData[],
  placing: Placing,
): Picture {
  const drawn = new Set(picture.concepts.map(({ intent }) => keyOf(intent)));
  const news = new Map(
    guests.map((guest) => [keyOf(guest.intent), guest] as const).filter(([key]) => !drawn.has(key)),
  );
  if (news.size === 0) return picture;
  const all = [...picture.concepts, ...news.values()];
  const intents = all.map(({ intent }) => new Set(intent));
  const poset = new PartiallyOrderedSet<number>(all.keys(), (a: number, b: number) =>
    all[b].intent.every((name) => intents[a].has(name)),
  );
  const textOf = ({
    element,
    successors,
  }: {
    element: number;
    successors: Iterable<number>;
  }): NodeText => {
    // The lines of a node that was drawn before are wrapped already.
    if (element < picture.concepts.length)
      return { ...picture.scene.nodes[element], wrap: Infinity };
    const own = all[element].tight.filter(
      (name) => ![...successors].some((upper) => intents[upper].has(name)),
    );
    return {
      above: linesOf(new Set(own), MOST_NAMES, 0),
      below: [counted(all[element].count, 'object')],
      isCount: true,
    };
  };
  const sketch = { key: picture.key, poset, textOf, dataOf: (node: number) => all[node] };
  return { ...picture, ...laidOut(sketch, { ...placing, pins: pinned(placing.pins, picture) }) };
}
