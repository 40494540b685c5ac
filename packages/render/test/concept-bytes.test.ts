import { FormalContext } from '@hassekit/concepts';
import { INCIDENCE, listConcepts, maximalCursor } from '@hassekit/concepts/internal';
import { readContext } from '@hassekit/io';
import { conceptLines, intentLines } from '@hassekit/io/internal';
import {
  areItemNumbers,
  conceptText,
  intentBytes,
  intentText,
  lineFormatOf,
} from '@hassekit/render/internal';
import fc from 'fast-check';
import { tables, upTo } from '../../concepts/test/model.js';

const joined = (pieces) =>
  Array.from(pieces, (piece: any) => Buffer.from(piece).toString()).join('');

function expectSameLines(context, minSupport: number) {
  const concepts = [...context.concepts({ minSupport })];
  const listed = (options) =>
    joined(listConcepts(context[INCIDENCE], lineFormatOf(context, options), { minSupport }));
  const areNumbers = areItemNumbers(context.attributes);
  expect(listed({ to: 'text', hasExtents: true })).toBe(joined(conceptText(concepts, {})));
  expect(listed({ to: 'text', hasExtents: false })).toBe(
    joined(intentText(concepts, {}, areNumbers)),
  );
  expect(listed({ to: 'jsonl', hasExtents: false })).toBe(joined(intentLines(concepts, {})));
  expect(listed({ to: 'jsonl', hasExtents: true })).toBe(joined(conceptLines(concepts)));
  expect(listed({ to: 'jsonl', hasExtents: true, hasSupport: true })).toBe(
    joined(conceptLines(concepts, { support: (c) => c.support })),
  );
}

function contextOf({ rows, width }, name: (number: number) => string) {
  const crosses = rows.flatMap((row, g) => row.map((m) => [name(g), name(m)]));
  return new FormalContext(crosses, {
    objects: upTo(rows.length).map(name),
    attributes: upTo(width).map(name),
  });
}

describe("the kernel's lines", () => {
  const names = fc.constantFrom(
    String,
    (n) => `é "${n}",\n😀`,
    (n) => `${'x'.repeat(n)}y`,
  );

  it.each([
    ['small', tables(9, 8)],
    ['wide', tables(6, 200, 100)],
    ['tall', tables(200, 5)],
  ])('are those of the concepts, in %s tables', (_, arbitrary) => {
    fc.assert(
      fc.property(arbitrary, names, fc.nat(3), (table, name, minSupport) =>
        expectSameLines(contextOf(table, name), minSupport),
      ),
      { numRuns: 25 },
    );
  });

  it('may be longer than a batch', () => {
    expectSameLines(
      contextOf({ rows: [[0, 1], [0, 2], [0], []], width: 3 }, (n) => String(n).repeat(300_000)),
      0,
    );
  });

  it('leave out the thresholds that follow from others', async () => {
    const rows = upTo(30).map((i) => `${(i * 7) % 30}.5,${(i * 11) % 23}.5`);
    const { context } = await readContext(['a,b', ...rows].join('\n'), {
      format: 'csv',
      scale: true,
    });
    expect([...context.concepts()].some((c) => c.tightIntent.size < c.intent.size)).toBe(true);
    expectSameLines(context, 0);
  });
});

it('writes the lines of another search in the same way', () => {
  fc.assert(
    fc.property(tables(), fc.integer({ min: 1, max: 4 }), (table, minSupport) => {
      const context = contextOf(table, String);
      const bytes = intentBytes(
        maximalCursor(context[INCIDENCE], { minSupport }),
        lineFormatOf(context, { to: 'text', hasExtents: false }),
      );
      expect(joined(bytes)).toBe(
        joined(intentText(context.maximalConcepts({ minSupport }), {}, true)),
      );
    }),
    { numRuns: 40 },
  );
});
