import { FormalContext } from '@hassekit/concepts';
import { INCIDENCE, Miner, rootTable } from '@hassekit/concepts/internal';
import { drive, mineSlice, Schedule } from '@hassekit/parallel/internal';
import fc from 'fast-check';

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** Runners that end each slice at once, finish out of turn, and pass their miners around. */
function setUp(context, capacity: number, delays: number[], widths?) {
  const table = rootTable(context[INCIDENCE], 0);
  const miners = Array.from({ length: capacity }, () => new Miner(table, widths));
  const whole = [{ path: [], from: 0, to: table.attributes.length }];
  const runners = {
    capacity,
    started: 0,
    async run(batch) {
      const miner = miners.pop()!;
      for (let ticks = delays[runners.started++ % delays.length]; ticks > 0; ticks--) await tick();
      const slice = await drive(
        mineSlice(miner, batch, 'record', () => true),
        () => false,
      );
      miners.push(miner);
      return slice;
    },
  };
  const sequence = async () => {
    const [miner, all] = [new Miner(table, widths), [] as number[]];
    while (miner.record(100) > 0) all.push(...miner.records);
    return all;
  };
  return { whole, runners, sequence };
}

const recordsOf = ({ kept }) => new Int32Array(kept.buffer, 0, kept.length / 4);

it('keeps the order however the work is cut, also across a checkpoint', async () => {
  const widths = fc.constantFrom(undefined, { word: 3, bits: 8 }, { word: 0, bits: 0 });
  await fc.assert(
    fc.asyncProperty(
      fc.nat(),
      fc.integer({ min: 1, max: 6 }),
      fc.array(fc.nat(5), { minLength: 1 }),
      widths,
      async (seed, capacity, delays, width) => {
        const context = FormalContext.random({ objects: 40, attributes: 36, density: 0.35, seed });
        const [first, second] = [0, 1].map(() => setUp(context, capacity, delays, width));
        const found: number[] = [];
        let checkpoint = [first.whole];
        for await (const slice of new Schedule(checkpoint, first.runners, true).slices(undefined)) {
          checkpoint = slice.remaining;
          if (found.push(...recordsOf(slice)) > 3000) break;
        }
        for await (const slice of new Schedule(checkpoint, second.runners, true).slices(undefined))
          found.push(...recordsOf(slice));
        expect(found.join()).toBe((await first.sequence()).join());
      },
    ),
    { numRuns: 40 },
  );
});

it('waits for a slow consumer', async () => {
  const { whole, runners } = setUp(
    FormalContext.random({ objects: 200, attributes: 40, density: 0.5 }),
    2,
    [0],
  );
  const slices = new Schedule([whole], runners, true).slices(undefined);
  await slices.next();
  for (let i = 0; i < 2000; i++) await tick();
  // These slices are little, so more of them may wait. The search has thousands.
  expect(runners.started).toBeLessThanOrEqual(330);
  await slices.return(undefined);
});
