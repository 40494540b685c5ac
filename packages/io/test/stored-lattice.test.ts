import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { readJson, writeJson } from '@hassekit/io';
import fc from 'fast-check';

const lattice = ConceptLattice.fromContext(
  FormalContext.random({ objects: 14, attributes: 7, density: 0.5, seed: 2 }),
);
const text = [...writeJson(lattice)].join('');
const coversOf = ({ cover }) => [...cover].map(([lower, upper]) => `${lower} ${upper}`).sort();
const opened = async (input) => ((await readJson(input)) as any).lattice;

it('opens a lattice however its bytes are cut into chunks', async () => {
  for (const length of [1, 7, 33, 100, 999]) {
    async function* chunks() {
      for (let at = 0; at < text.length; at += length)
        yield Buffer.from(text.slice(at, at + length));
    }
    expect(coversOf(await opened(chunks()))).toEqual(coversOf(lattice));
  }
});

it('opens one whose concepts, covers and numbers come in any order', async () => {
  const stored = JSON.parse(text);
  const numbers = [...stored.concepts.keys()];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(numbers, { minLength: numbers.length }), async (order) => {
      const concepts = order.map((i) => ({
        ...stored.concepts[i],
        extent: stored.concepts[i].extent.toReversed(),
      }));
      const covers = stored.covers.map((cover) => cover.map((i) => order.indexOf(i)));
      expect(coversOf(await opened(JSON.stringify({ ...stored, concepts, covers })))).toEqual(
        coversOf(lattice),
      );
    }),
    { numRuns: 5 },
  );
});

it('notices any one wrong number among the concepts and covers', async () => {
  const start = text.indexOf('"concepts"');
  for (const { index, 0: number } of text.slice(start).matchAll(/\d+/g)) {
    const damaged =
      text.slice(0, start + index) +
      (Number(number) + 1) +
      text.slice(start + index + number.length);
    await expect(opened(damaged)).rejects.toThrow(/stored lattice|must be a whole number/);
  }
});

it('tells the line of a fault after many items', async () => {
  const lines = text.split('\n');
  const line = lines.findLastIndex((one) => one.includes('"extent"')) - 1;
  await expect(
    opened(lines.with(line, lines[line].replace(']', ',]')).join('\n')),
  ).rejects.toMatchObject({ line: line + 1 });
});
