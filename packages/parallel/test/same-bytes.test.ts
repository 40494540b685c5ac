import { createHash } from 'node:crypto';
import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { INCIDENCE, listConcepts, PACKED } from '@hassekit/concepts/internal';
import { ParallelMiner } from '@hassekit/parallel';
import { CHUNKS } from '@hassekit/parallel/internal';
import { lineFormatOf } from '@hassekit/render/internal';
import { LimitError } from '@hassekit/set';

const miner = new ParallelMiner({ threads: 3, delay: 0 });
const random = (objects: number, attributes: number, density: number) =>
  FormalContext.random({ objects, attributes, density, seed: 3 });

async function digest(pieces) {
  const hash = createHash('md5');
  for await (const piece of pieces) hash.update(piece.kept ?? piece);
  return hash.digest('hex');
}

it('lists the same bytes on threads', async () => {
  const context = random(200, 44, 0.5);
  const format = lineFormatOf(context, { to: 'jsonl', hasExtents: true });
  expect(await digest(miner[CHUNKS](context, {}, format))).toBe(
    await digest(listConcepts(context[INCIDENCE], format, {})),
  );
});

it('lists exactly as many lines as the limit allows, before it throws', async () => {
  const context = random(20, 12, 0.5);
  const format = lineFormatOf(context, { to: 'text', hasExtents: false });
  for (const pieces of [
    miner[CHUNKS](context, { limit: 9 }, format),
    listConcepts(context[INCIDENCE], format, { limit: 9 }),
  ] as any[]) {
    let text = '';
    const read = async () => {
      for await (const piece of pieces) text += Buffer.from(piece.kept ?? piece);
    };
    await expect(read()).rejects.toThrow(LimitError);
    expect(text.split('\n')).toHaveLength(10);
  }
});

it.each([
  [random(0, 3, 0.5), 0],
  [random(9, 4, 1), 0],
  [random(30, 12, 0.5), 0],
  [random(30, 12, 0.5), 31],
  [random(40, 90, 0.2), 3],
  [random(110, 32, 0.5), 0],
])('builds the same lattice on threads (%#)', async (context, minSupport) => {
  const arrays = ({ [PACKED]: { intents, down } }) =>
    digest([intents.starts, intents.items, down.starts, down.items]);
  expect(await arrays(await miner.lattice(context, { minSupport }))).toBe(
    await arrays(ConceptLattice.fromContext(context, { minSupport })),
  );
});
