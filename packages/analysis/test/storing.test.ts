// A study comes back whole from its document and from an edit, or is refused.
import { Study } from '@hassekit/analysis';
import { edited, withPage } from '@hassekit/analysis/internal';
import { ConceptLattice, FormalContext, Scale } from '@hassekit/concepts';
import { GradedContext } from '@hassekit/fuzzy';
import { ParseError, readGradedContext, readJson, writeJson } from '@hassekit/io';
import { PartiallyOrderedSet } from '@hassekit/poset';
import { InputError } from '@hassekit/set';

const documentOf = (study: Study) => [...study.write()].join('');
const reopened = (study: Study, options = {}) => Study.read(documentOf(study), options);
const json = (value, options?) => [...writeJson(value, options)].join('');
const valuesOf = (study: Study) => study.table.columns[0].values();
const extentsOf = (poset) => Array.from(poset, (concept: any) => [...concept].join('')).sort();
const context = FormalContext.fromObjects({
  p: ['a', 'b'],
  q: ['a', 'c'],
  r: ['b', 'c'],
  s: ['a'],
});
const lattice = ConceptLattice.fromContext(context);

describe('an edit', () => {
  const withCell = (study: Study, row: number, cell: string) =>
    edited(study, { kind: 'cells', row, column: 0, cells: [[cell]] });

  it('leaves the other numbers of its column as they were read', async () => {
    const study = await Study.read('name,price\np,"1,200"\nq,"2,500"\nr,900\n');
    expect(valuesOf(withCell(await reopened(study), 2, '950'))).toEqual([1200, 2500, 950]);
  });

  it('and the other dates', async () => {
    const study = await Study.read('name,day\np,01/02/2024\nq,03/04/2024\n', { dateOrder: 'dmy' });
    expect(valuesOf(withCell(study, 1, '05/06/2024'))).toEqual([
      new Date('2024-02-01'),
      new Date('2024-06-05'),
    ]);
  });

  it('also those with dots, which have the day first', async () => {
    const study = await Study.read('name,day\np,01.01.2020\nq,01.01.2021\n');
    expect(valuesOf(withCell(study, 1, '01.07.2020'))[1]).toEqual(new Date('2020-07-01'));
  });

  it('ends a typing error, by correcting it or by deleting its row', async () => {
    const study = await Study.read('name,n\np,1\nq,2\nr,3\ns,4\nt,5\nu,6o\n');
    expect(() => study.context).toThrow('"6o"');
    expect(valuesOf(withCell(study, 5, '60'))).toEqual([1, 2, 3, 4, 5, 60]);
    expect(edited(study, { kind: 'delete row', index: 5 }).context.objects.size).toBe(5);
  });
});

describe('a stored study', () => {
  it('of a sublattice opens', async () => {
    const ideal = lattice.ideal(context.conceptOfAttributes(['a']));
    expect(extentsOf((await reopened(Study.from(ideal as ConceptLattice))).lattice())).toEqual(
      extentsOf(ideal),
    );
  });

  it('of degrees opens, also with numbers for names, and names its logic', async () => {
    const graded = new GradedContext(
      [1, 2],
      [10, 20],
      [
        [0.5, 1],
        [0, 0.5],
      ],
      { logic: 'godel' },
    );
    const study = await Study.read(json(graded));
    expect((await reopened(study)).lattice().size).toBe(study.lattice().size);
    expect((await readGradedContext(documentOf(study))).context.degreeOf('1', '10')).toBe(0.5);
  });

  it('keeps infinite steps and its remarks', async () => {
    const study = await Study.read('name,n,colour\np,1,red\nq,20,Red\nr,5,blue\n', {
      scales: { n: Scale.binned([-Infinity, 10, Infinity]) },
    });
    const again = await reopened(study);
    expect([...again.context.attributes]).toEqual([...study.context.attributes]);
    expect(again.notices).toContain('colour: read "Red" as "red".');
  });

  it('takes the order of dates that it left open', async () => {
    const study = await Study.read('name,day,n\np,01/02/2024,1\nq,03/04/2024,5\n', {
      columns: ['n'],
    });
    expect(valuesOf(await reopened(study, { dateOrder: 'mdy' }))[0]).toEqual(
      new Date('2024-01-02'),
    );
  });

  it('keeps of the view of the page what a choice does not override', async () => {
    const accepted = [{ premises: ['a'], conclusions: ['b'] }];
    const study = withPage(Study.from(context), {
      view: 'lattice',
      minSupport: 3,
      drawn: ['a'],
      accepted,
    });
    const pageWith = async (choices) => JSON.parse(documentOf(await reopened(study, choices))).page;
    expect(await pageWith({ minSupport: 2, target: 'a' })).toEqual({ drawn: ['a'], accepted });
    expect(await pageWith({ top: 2 })).toEqual({ minSupport: 3, accepted });
    expect(await pageWith({ columns: ['b'] })).toEqual({ accepted });
    expect(await pageWith({ maximal: false })).toMatchObject({ view: 'lattice', drawn: ['a'] });
    const cut = withPage(Study.from(context, { minSupport: 2 }), { minSupport: 3, accepted });
    expect(JSON.parse(documentOf(cut.with({ minSupport: 2 }))).page).toEqual({ accepted });
  });

  const damaged = (study: Study, change) => {
    const fields = JSON.parse(documentOf(study));
    change(fields);
    return Study.read(JSON.stringify(fields));
  };
  const numbers = Study.from([{ n: 1.5 }, { n: 7 }]);

  it('may list its cells in any order', async () => {
    const { table } = await damaged(numbers, ({ columns }) => columns[0].rows.reverse());
    expect([table.columns[0].cells(), table.columns[0].values()]).toEqual([
      ['7', '1.5'],
      [7, 1.5],
    ]);
  });

  it.each([
    ['a word among numbers', numbers, ({ columns }) => (columns[0].values[0] = 'abc')],
    ['a conclusion that is no text', numbers, ({ choices }) => (choices.conclusions = [null])],
    [
      'a test with no name',
      numbers,
      ({ choices }) =>
        (choices.scales = [{ column: 'n', kind: 'custom', name: 's', tests: [{ values: [] }] }]),
    ],
    ['a place with no column', Study.from(context), (fields) => (fields.places = [{}, {}, {}])],
    [
      'an extent that is not closed',
      Study.from(context),
      (fields) => (fields.extents = [[0, 1, 2, 3], [0, 3], []]),
    ],
  ])('is refused with %s', (_, study, change) =>
    expect(damaged(study, change)).rejects.toThrow(ParseError),
  );
});

it('takes the columns of a cross table in the order that is given', () => {
  const chosen = Study.from(context, { columns: ['c', 'a'] }).context as FormalContext;
  expect([[...chosen.attributes], [...chosen.predecessors('c')]]).toEqual([
    ['c', 'a'],
    ['q', 'r'],
  ]);
});

describe('a stored part of a lattice', () => {
  const part = context.aocPoset();

  it('keeps its measures', async () => {
    const stored: any = await readJson(
      json(part, { measures: { n: Array.from(part, ({ size }) => size) } }),
    );
    expect(stored.measures.n).toEqual(Array.from(stored.poset, ({ size }: any) => size));
    expect(() => json(part, { measures: ['stability'] })).toThrow(InputError);
  });

  it.each([
    ['lacks a cover', ({ covers }) => covers.pop()],
    ['repeats a concept', ({ concepts }) => concepts.push(concepts[0])],
  ])('is refused if it %s', (_, change) => {
    const fields = JSON.parse(json(part));
    change(fields);
    return expect(readJson(JSON.stringify(fields))).rejects.toThrow(ParseError);
  });
});

it.each([
  ['concepts in less than their order', PartiallyOrderedSet.fromPairs([], lattice), {}],
  ['too few values', lattice, { measures: { m: [1] } }],
  ['a measure called extent', lattice, { measures: { extent: Array(lattice.size).fill(1) } }],
  [
    'two names that read alike',
    new FormalContext([
      ['p', new Date(0)],
      ['p', new Date(0)],
    ]),
    {},
  ],
])('writes no JSON with %s', (_, value, options) =>
  expect(() => json(value, options)).toThrow(InputError),
);

it('stores an infinite measure as text', async () => {
  const stored: any = await readJson(
    json(lattice, { measures: { m: Array(lattice.size).fill(Infinity) } }),
  );
  expect(stored.measures.m[0]).toBe('Infinity');
});
