// Individualisation and refinement (McKay, 1981). Each node gets a colour that any isomorphism must
// keep. Where colours repeat, one node is paired with each candidate in turn and the colours are
// refined again. Colours are hashes, so they only prune: every answer is checked against the edges.
import { type IndexLists, mix, range } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';

/** A node of the first diagram, and the nodes of the second that are left to try for it, last first. */
interface Choice {
  readonly node: number;
  readonly candidates: number[];
}

/** For each node of `a` its image in `b`, if the two diagrams are alike. */
export function isomorphism(a: Hasse, b: Hasse, onStep: () => void): Int32Array | undefined {
  if (a.size !== b.size || a.down.items.length !== b.down.items.length) return undefined;
  const choices: Choice[] = [];
  for (;;) {
    onStep();
    const ours = colour(
      a,
      choices.map(({ node }) => node),
    );
    const theirs = colour(
      b,
      choices.map(({ candidates }) => candidates.at(-1) as number),
    );
    const [left, right] = [ours, theirs].map((colours) =>
      range(a.size).sort((x, y) => colours[x] - colours[y] || x - y),
    );
    if (left.every((node, i) => ours[node] === theirs[right[i]])) {
      const image = new Int32Array(a.size);
      left.forEach((node, i) => (image[node] = right[i]));
      const choice = nextChoice(a, b, image, ours, theirs, choices);
      if (choice === 'isomorphism') return image;
      if (choice) {
        choices.push(choice);
        continue;
      }
    }
    while (choices.at(-1)?.candidates.length === 1) choices.pop();
    if (choices.length === 0) return undefined;
    choices.at(-1)?.candidates.pop();
  }
}

/** Whether `image` keeps the edges, and if not, an open choice at an edge that it breaks. */
function nextChoice(
  a: Hasse,
  b: Hasse,
  image: Int32Array,
  ours: Int32Array,
  theirs: Int32Array,
  made: Choice[],
): Choice | 'isomorphism' | undefined {
  const nodes = range(a.size);
  const keeps = (upper: number, lower: number): boolean => b.down.has(image[upper], image[lower]);
  const broken = nodes.find((upper) => a.down.at(upper).some((lower) => !keeps(upper, lower)));
  if (broken === undefined) return 'isomorphism';
  const chosen = new Set(made.map(({ node }) => node));
  const classes = new Map<number, number>();
  for (const colour of ours) classes.set(colour, (classes.get(colour) ?? 0) + 1);
  const node = [broken, ...nodes].find(
    (x) => !chosen.has(x) && (classes.get(ours[x]) as number) > 1,
  );
  if (node === undefined) return undefined;
  return { node, candidates: [...nodes.filter((other) => theirs[other] === ours[node]).reverse()] };
}

/** Colours that tell the `marked` nodes from all others, refined until they part no more nodes. */
function colour(hasse: Hasse, marked: number[]): Int32Array {
  const colours = new Int32Array(hasse.size);
  marked.forEach((node, i) => (colours[node] = i + 1));
  const absorb = (node: number, { starts, items }: IndexLists): void => {
    let sum = 0;
    for (let i = starts[node]; i < starts[node + 1]; i++) sum = (sum + mix(colours[items[i]])) | 0;
    colours[node] = mix(mix(colours[node] ^ 0x55555555) + sum);
  };
  for (let before = -1, count = 0; count > before;) {
    for (let node = 0; node < hasse.size; node++) absorb(node, hasse.up);
    for (let node = hasse.size - 1; node >= 0; node--) absorb(node, hasse.down);
    [before, count] = [count, new Set(colours).size];
  }
  return colours;
}
