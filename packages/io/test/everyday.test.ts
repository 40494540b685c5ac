import { gzipSync } from 'node:zlib';
import { ConceptLattice, FormalContext, Scale } from '@hassekit/concepts';
import { readContext, readJson, readOrder, readTable, writeJson } from '@hassekit/io';
import fc from 'fast-check';
import { read } from './reading.js';
import { sheetOf, workbook } from './workbook.js';

const scaled = (input: string | Uint8Array, options = {}) =>
  read(input, { scale: true, ...options });
const GOODS = 'tea jam rye oat fig nut ham egg cod gin leek plum'.split(' ');

describe('the same baskets', () => {
  const baskets = fc
    .array(fc.noBias(fc.shuffledSubarray(GOODS, { minLength: 1, maxLength: 5 })), {
      minLength: 25,
      maxLength: 40,
    })
    .filter((rows) => rows.some(({ length }) => length === 5));
  const padded = (row: string[], filler = '') => [...row, ...Array(5 - row.length).fill(filler)];
  const lines = (rows: unknown[][], delimiter = ',') =>
    rows.map((row) => row.join(delimiter)).join('\n');
  const places = (stem: string) => [1, 2, 3, 4, 5].map((place) => stem + place);
  const LAYOUTS: Record<string, (rows: string[][]) => string> = {
    ragged: (rows) => lines(rows),
    padded: (rows) =>
      lines(
        rows.map((row) => padded(row)),
        ';',
      ),
    'padded with NA under V1': (rows) =>
      lines([places('V'), ...rows.map((row) => padded(row, 'NA'))]),
    'under a title and Item 1': (rows) =>
      lines([['Sales'], places('Item '), ...rows.map((row) => padded(row))]),
    'under headings in another language': (rows) =>
      lines([places('Tuote'), ...rows.map((row) => padded(row))]),
    'padded with None': (rows) =>
      lines([places('Item'), ...rows.map((row) => padded(row, 'None'))]),
    'in brackets': (rows) => rows.map((row) => `['${row.join("', '")}']`).join('\n'),
    'after a code and a space': (rows) =>
      lines(
        rows.map((row, i) => [`T${i}`, ...row]),
        ' ',
      ),
    'with the id on the first line only': (rows) =>
      lines([
        ['Order', 'Item', 'Qty'],
        ...rows.flatMap((row, i) => row.map((item, k) => [k ? '' : i + 100, item, 1])),
      ]),
    'after a code': (rows) =>
      lines(
        rows.map((row, i) => [`T${i + 7}`, ...row]),
        '\t',
      ),
    'after a date and an id': (rows) =>
      lines(rows.map((row, i) => [`2024-01-0${1 + (i % 9)}`, 3 * i + 50, ...row])),
    'after their size': (rows) =>
      lines([['Item(s)', ...places('Item ')], ...rows.map((row) => [row.length, ...padded(row)])]),
    'in one cell': (rows) =>
      lines([['id', 'what'], ...rows.map((row, i) => [i, `"${row.join(', ')}"`])]),
    'as Python lists': (rows) =>
      lines([['id', 'what'], ...rows.map((row, i) => [i, `"['${row.join("', '")}']"`])]),
    'after a colon': (rows) => rows.map((row, i) => `T${i}: ${row.join(', ')}`).join('\n'),
    'under comments': (rows) => `# a shop, in May\n${lines(rows)}`,
    'one line an item': (rows) =>
      lines([
        ['Menge', 'Bestellnr', 'Artikel'],
        ...rows.flatMap((row, i) => row.map((item) => [1, i + 100, item])),
      ]),
    'as JSON lines': (rows) => rows.map((items, id) => JSON.stringify({ id, items })).join('\n'),
    'as records of items': (rows) =>
      JSON.stringify(rows.flatMap((row, order) => row.map((product) => ({ order, product })))),
  };

  it.each(Object.keys(LAYOUTS))('are read %s', (name) =>
    fc.assert(
      fc.asyncProperty(baskets, async (rows) => {
        const { context } = await readContext(LAYOUTS[name](rows), { scale: true });
        const found = [...context.objects].map((g) => [...context.successors(g)].sort());
        expect(found).toEqual(rows.map((row) => row.toSorted()));
      }),
      { numRuns: 25 },
    ),
  );

  it('are read from a workbook, after a sheet of notes', async () => {
    const rows = [['tea', 'jam'], ['jam', 'rye', 'tea'], ['rye']];
    const bytes = workbook({ Notes: sheetOf([['Read me']]), Sales: sheetOf(rows) });
    expect(await read(bytes)).toBe('tea jam rye / 1: tea jam / 2: tea jam rye / 3: rye');
  });

  it('take the header and the names that are given', async () => {
    expect(
      await read('who,what\nann,tea,jam\n', { format: 'baskets', header: true, names: 'who' }),
    ).toBe('tea jam / ann: tea jam');
  });
});

describe('a table stays a table', () => {
  it.each([
    [
      'answers on one scale',
      'Q1,Q2,Q3\nlow,low,high\nhigh,mid,mid\nmid,mid,\nlow,high,low\nlow,mid,mid\n',
      3,
    ],
    ['numbers under Item1', 'Item1,Item2,Item3\n1,2,2\n3,3,1\n2,5,4\n4,4,4\n', 3],
    ['two teams', 'home,away,goals\nant,bee,2\nbee,cat,3\ncat,ant,4\nant,cat,2\nbee,ant,2\n', 3],
    ['a full panel', 'store id,product,sold\n1,tea,5\n1,jam,7\n2,tea,3\n2,jam,9\n', 3],
    [
      'a taxonomic order',
      'name,order,diet\nfox,Carnivora,meat\ncat,Carnivora,meat\ncow,Artiodactyla,grass\nelk,Artiodactyla,grass\n',
      2,
    ],
    [
      'towns with their states',
      'name,town\na,"Salem, OR"\nb,"Salem, MA"\nc,"Bend, OR"\nd,"Lowell, MA"\n',
      1,
    ],
    ['sessions', 'subject,session,task,rt\ns1,1,a,5\ns1,2,b,6\ns2,1,b,7\ns2,2,a,8\ns3,1,c,9\n', 4],
    [
      'a header that starts with %',
      '% fat,kcal,food\n3,60,milk\n80,700,butter\n1,50,jam\n0,5,tea\n',
      2,
    ],
    [
      'a question in its first row',
      'title,genre,mood\nWho?,comedy,odd\nUp,drama,sad\nIt,drama,sad\nUs,drama,sad\n',
      2,
    ],
    [
      'notes beside it',
      'name,size,colour,\nAnn,huge,pink,check\nBob,small,red,\nCid,small,red,\n',
      3,
    ],
    ['names that start with #', '#,name,kg\n#1,fox,6\n#2,elk,400\n', 2],
  ])('with %s', async (_, text, width) => {
    const { table, format, notices } = await readTable(text);
    expect([format, table.columns.length, table.objects.size]).toEqual([
      'csv',
      width,
      text.split('\n').length - 2,
    ]);
    expect([notices[0].slice(0, 15), table.columns.some(({ kind }) => kind === 'list')]).toEqual([
      'Read as a table',
      false,
    ]);
  });
});

describe('close readings', () => {
  const TEXT =
    'member,day,item\n1,2024-01-02,tea\n1,2024-01-03,jam\n2,2024-01-02,tea\n2,2024-01-02,rye\n3,2024-01-03,oat\n';

  it('are refused with the flags for each', () =>
    expect(read(TEXT)).rejects.toThrow(
      /--group-by member --items item\..*--group-by member --group-by day --items item\..*--from csv/,
    ));

  it('are settled by those flags', async () => {
    expect(await read(TEXT, { groupBy: 'member' })).toBe(
      'tea jam rye oat / 1: tea jam / 2: tea rye / 3: oat',
    );
    expect(await read(TEXT, { groupBy: ['member', 2], items: 'item' })).toContain(
      '1 / 2024-01-03: jam / 2 / 2024-01-02: tea rye',
    );
    expect((await readTable(TEXT, { format: 'csv' })).table.objects.size).toBe(5);
  });
});

describe('cells and headers', () => {
  it.each([
    [
      'a list that is named',
      'id,tags,n\n1,a/b,2\n2,c,3\n',
      { scale: { tags: Scale.list } },
      'tags: a tags: b tags: c n >= 3',
    ],
    [
      'a list as a category',
      'id,t\n1,a;b\n2,b;a\n3,b\n',
      { scale: { t: Scale.nominal() } },
      't = a;b t = b;a t = b',
    ],
    ['times of day', 'name,t\na,9:30 AM\nb,1:15 PM\n', {}, 't >= 13:15'],
    [
      'comments above a header',
      '# by hand, in May, roughly\n% more\nname,a,b\ng,1,0\n# gap\nh,0,1\n',
      {},
      'a b',
    ],
    [
      'three rows of headings',
      'id,Q1,Q2\nid,Tea?,Jam?\n{"ImportId":"a"},,\nr1,yes,no\nr2,no,no\n',
      {},
      'Q1: Tea? Q2: Jam?',
    ],
    [
      'a question over its answers',
      'id,Which?,\n1,tea,\n2,,jam\n3,tea,jam\n',
      {},
      'Which? tea Which? jam',
    ],
    [
      'sparse ARFF',
      '@relation r\n@attribute a {0,1}\n@attribute n real\n@data\n{0 1, 1 5}\n{}\n',
      {},
      'a n >= 5',
    ],
    ['columns in JSON', '{"name":["g","h"],"a":[true,false]}', {}, 'a'],
  ])('may hold %s', async (_, text, options, attributes) =>
    expect((await scaled(text, options)).split(' / ')[0]).toBe(attributes),
  );

  it('keep their raw text beside their values', async () => {
    const { table } = await readTable('name;kg;seen\nfox;6,5 kg;yes\nelk;NA;\nowl;2 kg;no\n');
    expect(table.column('kg').cells()).toEqual(['6,5 kg', 'NA', '2 kg']);
    expect(table.columns.map((column) => column.values())).toEqual([
      [6.5, undefined, 2],
      [true, undefined, false],
    ]);
    expect(() => table.column('sen')).toThrow('Did you mean "seen"?');
  });

  it('are told of names that look alike', async () =>
    expect((await readContext('tea,jam\nTEA,jam,rye\njam\n')).notices.join()).toContain(
      '"tea" and "TEA"',
    ));
});

it.each([
  ['windows-1252', 'gr\xf6\xdfe', 'größe'],
  ['windows-1250', '\xb3ab\xead\x9f p\xb3ywa', 'łabędź pływa'],
  [
    'koi8-r',
    '\xcc\xc5\xd4\xc1\xc5\xd4 \xc9 \xd0\xcc\xc1\xd7\xc1\xc5\xd4 \xcf\xde\xc5\xce\xd8 \xc8\xcf\xd2\xcf\xdb\xcf',
    'летает и плавает очень хорошо',
  ],
  ['shift_jis', '\x82\xd3\x82\xad\x82\xeb\x82\xa4', 'ふくろう'],
  ['shift_jis', '\x93\x8c\x8b\x9e \x91\xe5\x8d\xe3', '東京 大阪'],
  ['gb18030', '\xc6\xbb\xb9\xfb \xcf\xe3\xbd\xb6 \xb3\xc8\xd7\xd3', '苹果 香蕉 橙子'],
  ['big5', '\xbf\xdf\xc0Y\xc6N \xb7|\xad\xb8', '貓頭鷹 會飛'],
  ['euc-kr', '\xb0\xed\xbe\xe7\xc0\xcc', '고양이'],
  ['windows-1254', 'k\xfc\xe7\xfck k\xfdrm\xfdz\xfd ye\xfeil', 'küçük kırmızı yeşil'],
  [
    'windows-1252',
    'M\xfcller J\xf3n M\xe4kinen H\xe5kon \xd3lafur S\xf8ren Sigur\xf0ur \xde\xf3r',
    'Müller Jón Mäkinen Håkon Ólafur Søren Sigurður Þór',
  ],
  [
    'shift_jis',
    '\x96\xbc\x91O \x93\x8c\x8b\x9e \x91\xe5\x8d\xe3 \x9fE\x9fG \xe0\xdb\xe0\xe8 \x8b\x8d\x93\xfb \x8b\x9b',
    '名前 東京 大阪 檸檬 珈琲 牛乳 魚',
  ],
  ['windows-1251', '\xca\xe8\xbf\xe2', 'Київ'],
])('%s is told by its words', async (encoding, bytes, name) => {
  const found = await readContext(Buffer.from(`,${bytes}\ng,X\n`, 'latin1'));
  expect([found.encoding, ...found.context.attributes]).toEqual([encoding, name]);
});

it.each([
  ['PAR1\x15\x04', 'Parquet'],
  ['SQLite format 3\0', 'SQLite'],
  ['<!DOCTYPE html><p>', 'HTML'],
  ['digraph { a -> b }', 'hassekit order'],
  ['1 -1 2 3 -1 -2\n', 'sequences'],
])('%j is refused by its name', (text, name) =>
  expect(read(Buffer.from(text, 'latin1'))).rejects.toThrow(name),
);

it.each([
  ['B\n\n1\n1\n\ng\nm\nX\n', { names: 2 }, '--names'],
  [',a\ng,X\n', { sheet: 2 }, '--sheet'],
  ['o,i\n1,a\n', { groupBy: 'o', names: 'i' }, '--names'],
])(
  'an option that cannot apply to %j is an error, or in readContext a notice',
  async (text, options, flag) => {
    await expect(readTable(text, options)).rejects.toThrow(`${flag} cannot apply`);
    expect((await readContext(text, options)).notices.join()).toContain(`${flag} cannot apply`);
  },
);

it('our own JSON opens gzipped, past the limit on bytes as the plain one does', async () => {
  const lattice = ConceptLattice.fromContext(
    FormalContext.random({ objects: 20, attributes: 10, density: 0.5, seed: 1 }),
  );
  const stored = await readJson(gzipSync([...writeJson(lattice)].join('')), {
    limits: { bytes: 2500 },
  });
  expect(stored.kind === 'lattice' && stored.lattice.size).toBe(lattice.size);
});

describe('an order', () => {
  const covers = async (input: string | Uint8Array, options = {}) =>
    [...(await readOrder(input, options)).poset.cover]
      .map(([lower, upper]) => `${lower}<${upper}`)
      .sort()
      .join(' ');

  it.each([
    'a -> b -> c',
    'b <- a; c <- b # last',
    `${'/* a */\n'.repeat(40)}digraph "x,y" { a -> b -> c }`,
    'upper,lower\nb,a\nc,b\nNULL,c\n',
    'id,task,depends_on\na,dig,b\nb,pour,c\nc,plan,\n',
    ',a,b,c\n1,0,1,0\n2,0,0,1\n3,0,0,0\n',
    '# a chain\nc > b\nb > a\n',
    'strict digraph "g" { rankdir=BT; n1 [label=a]; n1 -> {b} -> c; a2 -> c [style=invis] }',
    'Vorher;Nachher\na;b\nb;c\n',
    'id,note,small,big\n1,x,a,b\n2,y,b,c\n',
    'a,b,0.5\nb,c,0.7\n',
    '| | a | b | c |\n|---|---|---|---|\n| a | | X | |\n| b | | | X |\n| c | | | |\n',
  ])('is read from %j', async (text) => expect(await covers(text)).toBe('a<b b<c'));

  it('keeps numerals in DOT as they are written', async () =>
    expect(await covers('digraph { 007 -> 1.50 }')).toBe('007<1.50'));

  it('asks whether a first pair that stands apart is a header', async () => {
    const text = `foo,bar\n${GOODS.map((name) => `ant,${name}\n`).join('')}`;
    await expect(covers(text)).rejects.toThrow('--no-header');
    expect(await covers(text, { header: true })).toMatch(/^ant<cod .* ant<tea$/);
  });
});

describe('what looks like something else', () => {
  const covers = async (text: string) =>
    Array.from((await readOrder(text)).poset.cover, (link) => [...link].join('<')).sort();

  it('is an item, where the file is said to hold baskets', async () => {
    const rows = [
      'B12,milk,0',
      'B6,eggs,tea',
      'B12,tea,0',
      'B6,milk,eggs',
      'B12,eggs,milk',
      'B6,tea,milk',
    ];
    const { context } = await readContext(rows.join('\n'), { format: 'baskets' });
    expect(context.size).toBe(18);
  });

  it('is an element of an order', async () => {
    expect(await covers('lower,upper\nnone,read\nread,write\n')).toEqual([
      'none<read',
      'read<write',
    ]);
    expect(await covers('lower,upper\nread,write\nwrite,none\n')).toEqual(['read<write']);
    expect(await covers('List<T>,Collection<T>\nSet<T>,Collection<T>\n')).toEqual([
      'List<T><Collection<T>',
      'Set<T><Collection<T>',
    ]);
    for (const text of ['a <-> b\n', 'a < b\nb < c\nd > e\n'])
      await expect(readOrder(text)).rejects.toThrow('another sign');
  });

  it('is a default of the edges in DOT', async () => {
    expect(
      await covers('digraph { edge [dir=none]; b -> a; { edge [style=invis]; c -> d } c -> a }'),
    ).toEqual(['a<b', 'a<c']);
    expect(
      await covers('digraph { rankdir=BT; edge [dir=none]; a -> b; c -> b [dir=back] }'),
    ).toEqual(['a<b', 'b<c']);
  });

  it('is a comment in ARFF', async () => {
    const head = '@relation r\n@attribute a numeric\n@attribute b {x,y} % not {z}\n@data\n';
    const { table } = await readTable(`${head}1 x % first, one\n2,y\n`);
    expect(table.column('b').values()).toEqual(['x', 'y']);
    await expect(readTable(`${head}1,x\noops,y\n`)).rejects.toThrow(
      '"oops" under "a" is not a number',
    );
  });

  it('is no date, while the day and the month are open', async () => {
    const text = 'n,d\na,01/02/2024\nb,03/01/2024\n';
    await expect(readTable(text).then(({ table }) => table.column('d').values())).rejects.toThrow(
      'date-order',
    );
    const column = (await readTable(text, { dateOrder: 'dmy' })).table.column('d');
    (column.values()[0] as Date).setUTCFullYear(1999);
    expect(column.values()[0]).toEqual(new Date('2024-02-01'));
  });
});

it('writes a poset of concepts so that it opens again', async () => {
  const poset = FormalContext.fromObjects({ g: ['a', 'b'], h: ['a'], i: ['c'] }).attributePoset();
  const stored: any = await readJson([...writeJson(poset)].join(''));
  expect([stored.kind, stored.poset.hasSameOrderAs(poset)]).toEqual(['concept-poset', true]);
  expect(() => [...writeJson(poset.dual())]).toThrow('JSON cannot hold');
});
