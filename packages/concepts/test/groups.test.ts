import { FormalContext, Groups, ManyValuedContext, Population } from '@hassekit/concepts';
import { LimitError } from '@hassekit/set';
import { contextFrom, randomFrom, upTo } from './model.js';

/** Sparse noise, with each of the `blocks` of attributes set in every row of its own stretch of 40. */
function planted(seed: number, blocks: number[][]) {
  const random = randomFrom(seed);
  const rows = upTo(300).map((g) =>
    upTo(24).filter((m) => random() < 0.12 || blocks[Math.floor(g / 40)]?.includes(m)),
  );
  return FormalContext.fromObjects(
    Object.fromEntries(rows.map((row, g) => [`g${g}`, row.map((m) => `m${m}`)])),
  );
}
const BLOCKS = [
  [0, 1, 2, 3, 4],
  [5, 6, 7, 8],
  [0, 1, 9, 10, 11],
];
const namesOf = (groups: Groups) =>
  Array.from(groups, ({ attributes }) =>
    attributes.map((name) => Number(name.slice(1))).sort((a, b) => a - b),
  );

it.each(upTo(6))('finds planted groups, and nothing else (seed %i)', (seed) => {
  const context = planted(seed, BLOCKS);
  const groups = new Groups(context);
  expect(namesOf(groups).sort()).toEqual(BLOCKS.toSorted());
  for (const { concept, keys } of groups)
    expect(context.conceptOfAttributes(keys).equals(concept)).toBe(true);
});

it.each(upTo(12))('finds none in independent columns of any kind (seed %i)', (seed) => {
  const random = randomFrom(seed);
  const records = upTo(40 + 100 * seed).map(() => ({
    a: 'xyz'[Math.floor(3 * random() ** 2)],
    b: 'uv'[Math.floor(2 * random())],
    c: random(),
    d: random(),
    e: random() < 0.2,
    f: random() < 0.7,
  }));
  expect(String(new Groups(new ManyValuedContext(Population.from(records)).scale().context))).toBe(
    '',
  );
  expect(new Groups(planted(seed, [])).size).toBe(0);
});

it('outlines the groups with the join of the two that share attributes', () => {
  const outline = new Groups(planted(1, BLOCKS)).outline();
  expect(Array.from(outline, ({ intent }) => intent.size).sort()).toEqual([0, 2, 4, 5, 5]);
  expect(outline.cover.size).toBe(4);
});

it('stops at most, at a limit, and at a signal', () => {
  const context = planted(1, BLOCKS);
  expect(new Groups(context, { top: 2 }).size).toBe(2);
  expect(new Groups(context, { minSupport: 100 }).size).toBe(0);
  expect(() => new Groups(context, { limit: 2 })).toThrow(LimitError);
  expect(() => new Groups(context, { signal: AbortSignal.abort(new Error('stop')) })).toThrow(
    'stop',
  );
  expect(new Groups(new FormalContext()).size).toBe(0);
});

it('finds a rare group among more common noise than the work allows for', () => {
  const random = randomFrom(1);
  const [noise, own] = [upTo(150), upTo(10).map((m) => 150 + m)];
  const rows = upTo(10_000).map((row) => [
    ...noise.filter(() => random() < 0.37),
    ...(row % 20 === 0 ? own : []),
  ]);
  const groups = new Groups(contextFrom({ width: 160, rows }), { top: Infinity });
  expect(JSON.parse(JSON.stringify(groups))).toMatchObject([{ count: 500, intent: own }]);
});
