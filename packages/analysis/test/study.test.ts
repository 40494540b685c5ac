import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dominance, Study } from '@hassekit/analysis';
import { ConceptLattice, FormalContext, Population, Scale } from '@hassekit/concepts';
import { GradedContext } from '@hassekit/fuzzy';
import { readContext, writeJson } from '@hassekit/io';
import { IntervalDescription, QuantileStrategy } from '@hassekit/patterns';
import { Rule } from '@hassekit/rules';
import { FIFOSet, HassekitError } from '@hassekit/set';
import { Ajv2020 as Ajv } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import schema from '../../io/schema/hassekit.schema.json';
import { renamingOf } from '../src/editing.js';
import { attributesNamed } from '../src/names.js';

const BEASTS = [
  {
    name: 'fox',
    kg: 6,
    fur: true,
    home: 'wood',
    born: new Date('2020-03-01'),
    eats: ['mice', 'eggs'],
  },
  { name: 'elk', kg: 400, fur: true, home: 'wood', born: new Date('2015-06-01'), eats: ['leaves'] },
  { name: 'emu', kg: 40, fur: false, home: 'plain', born: null, eats: ['leaves', 'seeds'] },
  { name: 'hen', kg: 2, fur: false, home: 'farm', born: new Date('2024-01-15'), eats: ['seeds'] },
];
const HOTELS = 'name,quiet,cheap\ninn,1,0.5\nhut,0.5,1\nspa,1,0\n';
const documentOf = (study: Study) => [...study.write()].join('');
const resultsOf = (study: Study) => [
  study.lattice().size,
  study.lattice().cover.size,
  String(study.rules()),
  study.findings().join(),
];
const attributesOf = (study: Study) => [...study.context.attributes];
const points = new Population([1, 2, 3, 5, 8, 13].map((x) => [`p${x}`, { x }] as const));
const predicateLattice = () =>
  ConceptLattice.create(points, [new IntervalDescription('x')], [new QuantileStrategy('x')]);

describe('a study', () => {
  const study = Study.from(BEASTS, { columns: ['kg', 'fur'] });

  it('types its records, and is not changed by another', () => {
    expect(study.table.columns.map(({ kind }) => kind)).toEqual([
      'number',
      'mark',
      'category',
      'date',
      'list',
    ]);
    expect(attributesOf(study.with({ twoSided: true }))).toEqual([
      'kg >= 6',
      'kg >= 40',
      'kg >= 400',
      'kg < 6',
      'kg < 40',
      'kg < 400',
      'fur',
      'not fur',
    ]);
    expect(attributesOf(study.with({ scales: { kg: Scale.ordinal([100]) } }))).toEqual([
      'kg >= 100',
      'fur',
    ]);
    expect([attributesOf(study).length, study.with({ columns: undefined }).scaling.length]).toEqual(
      [4, 5],
    );
  });

  it('gives findings without what the scales say', () => {
    expect(study.findings().map(String).sort()).toEqual([
      'fur -> kg >= 6',
      'kg >= 40, fur -> kg >= 400',
      'kg >= 400 -> fur',
    ]);
    expect([study.rules().size, study.with({ basis: 'relative' }).rules().size]).toEqual([4, 3]);
  });

  it('says nothing of a missing mark, on either side', async () => {
    const { context } = await Study.read('name,a\ng,yes\nh,NA\ni,no\n', { twoSided: true });
    expect(String(context)).toBe('{[g, a], [i, not a]}');
  });

  it.each([
    [{ colums: [] }, 'Did you mean "columns"?'],
    [{ columns: ['kgs'] }, 'Did you mean "kg"?'],
    [{ minSupport: 0.5 }, 'or a share such as'],
    [{ basis: 'direct', minConfidence: 0.5 }, '--basis association'],
    [{ oneSided: true }, '--logic'],
  ])('refuses %j', (changes, message) =>
    expect(() => study.with(changes as never)).toThrow(message),
  );
});

describe.each([
  [
    'crosses',
    async () =>
      Study.from(FormalContext.random({ objects: 8, attributes: 6, density: 0.5, seed: 3 })),
  ],
  [
    'columns',
    async () =>
      Study.from(BEASTS, {
        twoSided: true,
        scales: { kg: Scale.biordinal([2], [40, 400]), born: Scale.binned(2) },
      }),
  ],
  [
    'a scale of its own',
    async () =>
      Study.from(BEASTS, { scales: { kg: Scale.custom({ even: (kg: number) => kg % 4 === 0 }) } }),
  ],
  [
    'a scaled context',
    async () =>
      Study.from((await readContext('name,kg\na,1\nb,2\nc,3\n', { scale: true })).context),
  ],
  [
    'background rules',
    async () => Study.from(BEASTS, { background: [Rule.parse('fur -> home = wood')] }),
  ],
  ['degrees', () => Study.read(HOTELS, { logic: 'lukasiewicz', twoSided: true })],
  [
    'a graded context',
    async () =>
      Study.from(
        GradedContext.fromObjects({ g: { a: 0.5 }, h: { a: 1, b: 0.3 } }, { logic: 'product' }),
      ),
  ],
  ['predicates', async () => Study.from(predicateLattice())],
])('a study of %s', (_, make) => {
  it('answers every question, and keeps to its cut', async () => {
    const study = await make();
    const all = [...study.concepts()];
    const cut = study.with({ minSupport: 2 });
    expect([study.lattice().size, study.view().poset.size]).toEqual([all.length, all.length]);
    expect([...cut.concepts()].map(String).sort()).toEqual(
      all
        .filter(({ size }) => size >= 2)
        .map(String)
        .sort(),
    );
    expect([...cut.lattice()].filter(({ size }) => size < 2).length).toBeLessThanOrEqual(1);
  });

  it('is stored whole', async () => {
    const study = (await make()).with({ minSupport: '25%', labels: 'full' });
    const text = documentOf(study);
    const back = await Study.read(text);
    expect(new Ajv({ allowUnionTypes: true }).validate(schema, JSON.parse(text))).toBe(true);
    expect([JSON.parse(documentOf(back)), ...resultsOf(back)]).toEqual([
      JSON.parse(text),
      ...resultsOf(study),
    ]);
    expect(back.table.columns.map((column) => [column.cells(), column.values()])).toEqual(
      study.table.columns.map((column) => [column.cells(), column.values()]),
    );
  });
});

it('a study of predicates has the concepts that the strategies led to', () =>
  expect([...Study.from(predicateLattice()).concepts()].map(String)).toEqual(
    [...predicateLattice()].map(String),
  ));

describe('the stored sample of version 1', () => {
  // It is what a release wrote. It must never be edited: later releases have to open it.
  const text = readFileSync(join(__dirname, 'samples/study.v1.json'), 'utf8');

  it('opens whole', async () => {
    const study = await Study.read(text);
    expect(JSON.parse(documentOf(study))).toEqual(JSON.parse(text));
    expect([
      study.table.column('kg').cells(),
      study.choices.minSupport,
      study.view().positions?.[0],
    ]).toEqual([['6 kg', '400 kg', 'NA', '2 kg'], 1, [0, 0]]);
    expect(study.findings().map(String)).toContain('kg >= 100 -> fur, eats: leaves');
  });

  it('gives a result or our own error, whatever is done to it', () =>
    fc.assert(
      fc.asyncProperty(
        fc.noBias(fc.nat(text.length)),
        fc.nat(6),
        fc.constantFrom('', '9', 'null', '[]', '"'),
        async (at, cut, put) => {
          const outcome = await Study.read(text.slice(0, at) + put + text.slice(at + cut))
            .then(resultsOf)
            .catch((error) => error);
          expect(
            outcome instanceof HassekitError || Array.isArray(outcome) ? 'fine' : outcome,
          ).toBe('fine');
        },
      ),
      { numRuns: 600 },
    ));
});

it('a view that the first release saved keeps its cuts', async () => {
  const context = FormalContext.random({ objects: 12, attributes: 8, density: 0.5, seed: 1 });
  const saved = {
    ...JSON.parse([...writeJson(context)].join('')),
    view: { minSupport: 3, minStability: 0.4, layout: 'layered', nodes: [] },
  };
  const stable = [...ConceptLattice.fromContext(context).pruneByStability(0.4)].filter(
    ({ size }) => size >= 3,
  );
  expect([...(await Study.read(JSON.stringify(saved))).lattice()].map(String)).toEqual(
    stable.map(String),
  );
});

it('offers each of the few attributes that hold a typed name', () => {
  const attributes = new FIFOSet(['whole milk', 'UHT-milk', 'silk']);
  expect(() => attributesNamed(['milk'], attributes)).toThrow(
    'Did you mean "whole milk" or "UHT-milk"?',
  );
});

describe('a stored lattice', () => {
  const context = FormalContext.fromObjects({
    g: ['a', 'b'],
    h: ['a', 'c'],
    i: ['a', 'b', 'd'],
    j: ['c'],
  });
  const reopened = (pieces) => Study.read([...pieces].join(''));

  it('keeps its cut and its places through other choices, and in a study', async () => {
    const lattice = ConceptLattice.fromContext(context, { minSupport: 2 });
    const layout = Array.from(lattice, (_, i) => [i, 10 * i] as [number, number]);
    const study = await reopened(writeJson(lattice, { layout }));
    expect((await reopened(study.write())).view().positions).toEqual(layout.slice(0, -1));
    expect(study.with({ minConfidence: 0.5 }).choices.positions).toHaveLength(lattice.size);
  });

  it('is drawn as a part, if it is one', async () => {
    expect((await reopened(writeJson(context.attributePoset()))).view().poset.size).toBe(4);
  });

  it('has a limit on what a cut by stability leaves', () => {
    expect(() => Study.from(context, { minStability: 0.1 }).lattice({ limit: 2 })).toThrow(
      'limit of 2',
    );
  });
});

it('follows a column that is renamed, and leaves alone those that start alike', () => {
  const { table } = Study.from(
    [
      { size: 1, 'size in cm': 2, b: true },
      { size: 2, 'size in cm': 3, b: false },
    ],
    { names: 0 },
  );
  const names = ['size', 'size >= 2', 'size: p', 'not size', 'size in cm', 'size in cm >= 3', 'b'];
  expect(renamingOf(table, 'size', 'big')(names)).toEqual([
    'big',
    'big >= 2',
    'big: p',
    'not big',
    ...names.slice(4),
  ]);
  expect(renamingOf(table, 'size', undefined)(names)).toEqual(names.slice(4));
});

it('refuses choices of the wrong kind, and keeps its places when a choice is repeated', () => {
  const positions = [{ intent: [], position: [0, 0] as const }];
  const study = Study.from([{ a: true }, { a: false }], { columns: ['a'], positions });
  expect(study.with({ columns: ['a'], twoSided: false }).choices.positions).toEqual(positions);
  expect(() => study.with({ positions: [[1, 2]] as never })).toThrow('{ intent, position');
  expect(() => study.with({ target: null as never })).toThrow('target must be text');
  expect(() => dominance(study as never, { a: 'high' })).toThrow('needs a Table');
});
