import { FormalContext } from '@hassekit/concepts';
import { readContext, readRules, writeContext, writeRules } from '@hassekit/io';
import { BasicBasis, Rule } from '@hassekit/rules';
import { InputError } from '@hassekit/set';
import fc from 'fast-check';
import { tables } from '../../concepts/test/model.js';
import { bag } from '../../set/test/contract.js';

const AWKWARD = [
  'a',
  'b c',
  '007',
  '1',
  '0',
  'X',
  'yes',
  'NA',
  '__proto__',
  '=1+1',
  "'=x",
  '-',
  '@x',
  '"',
  '"q"',
  'a,b',
  'a;b',
  'a|b',
  'a\tb',
  'two\nlines',
  'a -> b',
  'k: v',
  '<b>&amp;',
  '\\|',
  '#',
  '%',
  'B',
  'é😀',
  'name',
  'attribute',
  'sep=;',
  '---',
  '```',
];
const IMPOSSIBLE = ['', ' a', 'e\u0301', 'a\r', '\0'];
const contexts = (names: string[]) =>
  fc
    .tuple(
      tables(4, 4),
      fc.shuffledSubarray(names, { minLength: 4 }),
      fc.shuffledSubarray(names, { minLength: 4 }),
    )
    .map(([{ rows, width }, objects, attributes]) =>
      FormalContext.fromObjects(
        rows.map((row, g) => [objects[g], row.map((m) => attributes[m])] as const),
        attributes.slice(0, width),
      ),
    );
const shapeOf = (context: FormalContext) => [
  [...context.objects],
  [...context.attributes],
  context.toJSON().map((link) => [...link]),
];
const rowsOf = (context: FormalContext) =>
  [...context.objects].map((g) => bag(context.successors(g)));

describe.each([
  'cxt',
  'csv',
  'tsv',
  'table',
  'pairs',
  'fimi',
  'baskets',
  'cex',
  'json',
  'arff',
  'spmf',
] as const)('%s', (format) => {
  const view = ['fimi', 'baskets', 'spmf'].includes(format) ? rowsOf : shapeOf;

  it('reads back what it writes, or refuses at once', async () => {
    let written = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(contexts(AWKWARD), contexts(AWKWARD), contexts([...AWKWARD, ...IMPOSSIBLE])),
        async (context) => {
          let pieces;
          try {
            pieces = writeContext(context, format);
          } catch (error) {
            return expect([error instanceof InputError, format === 'json']).toEqual([true, false]);
          }
          written++;
          const text = [...pieces].join('');
          expect(view((await readContext(text, { format })).context)).toEqual(view(context));
          if (view === shapeOf && context.attributes.size > 0)
            expect(view((await readContext(text, { scale: true })).context)).toEqual(view(context));
        },
      ),
      { numRuns: 600 },
    );
    expect(written).toBeGreaterThan(200);
  });
});

it('says what a format leaves out', () => {
  const notices: string[] = [];
  writeContext(FormalContext.fromObjects({ g: ['a'] }, ['a', 'b']), 'fimi', {
    onNotice: (notice) => notices.push(notice),
  });
  expect(notices).toEqual([
    expect.stringContaining('spmf'),
    expect.stringContaining('no names for objects'),
    expect.stringContaining('"b"'),
  ]);
});

it('guards what a spreadsheet would run', () => {
  expect([...writeContext(FormalContext.fromObjects({ '=cmd()': ['+a'] }), 'csv')].join('')).toBe(
    'name,"\'+a"\n"\'=cmd()",X\n',
  );
});

it('rules read back as they were written', async () => {
  const names = AWKWARD.filter((name) => !/[\n\t]/.test(name));
  const side = fc.subarray(names, { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(side, side), { maxLength: 3 }),
      side,
      async (sides, declared) => {
        const basis = new BasicBasis(
          sides.map(([left, right]) => new Rule(left, right)),
          declared,
        );
        const back = await readRules([...writeRules(basis)].join(''));
        expect([[...back], [...back.attributes]]).toEqual([[...basis], [...basis.attributes]]);
      },
    ),
    { numRuns: 500 },
  );
});
