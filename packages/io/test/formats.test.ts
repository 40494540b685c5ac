import { gzipSync } from 'node:zlib';
import { Scale } from '@hassekit/concepts';
import { readContext, readRules } from '@hassekit/io';
import { HassekitError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { BIRDS, read } from './reading.js';
import { sheetOf, workbook } from './workbook.js';

const FILES = {
  table: '| | flies | swims |\n|---|:-:|:-:|\n| duck | X | X |\n| owl | X | |\n',
  pairs: 'Objects\tAttributes\nduck\tflies\nduck\tswims\nowl\tflies\n',
  slf: '[Lattice]\n2\n2\n[Objects]\nduck\nowl\n[Attributes]\nflies\nswims\n[relation]\n1 1\n1 0\n',
  con: '% birds\nduck: flies\n  swims; # both\nowl:\tflies ;\n',
  oal: ':flies;swims\nduck:swims;flies\nowl:flies\n',
  cex: '<ConceptualSystem><Contexts><Context><Attributes><Attribute Identifier="9"><Name>fl&#105;es</Name></Attribute><Attribute Identifier="0"><Name>swims</Name></Attribute></Attributes><Objects><Object><Name>duck</Name><Intent><HasAttribute AttributeIdentifier="0"/><HasAttribute AttributeIdentifier="9"/></Intent></Object><Object><Name><![CDATA[owl]]></Name><Intent><HasAttribute AttributeIdentifier="9"/></Intent></Object></Objects></Context></Contexts><Lattices><Objects><Object><Name>no</Name></Object></Objects></Lattices></ConceptualSystem>',
  json: '{"type":"FormalContext","objects":["duck","owl"],"attributes":["flies","swims"],"I":{"indices":[0,1,0],"columns":[0,0,1],"values":[1,1,1]}}',
  xlsx: workbook({
    Notes: '',
    Birds: sheetOf([
      ['', 'flies', 'swims'],
      ['duck', 1, 1],
      ['owl', 1, 0],
    ]),
  }),
  arff: '% birds\n@RELATION b\n@attribute name string\n@attribute flies {t}\n@attribute "swims" {t}\n@data\nduck,t,t\n\'owl\',t,? % dry\n',
  orange: 'name\tflies\tswims\tnote\nstring\td\td\ts\nmeta\t\t\tignore\nduck\t1\t1\tx\nowl\t1\t0\n',
  csv: gzipSync(',flies,swims\nduck,X,X\nowl,X,\n'),
};

describe('each format', () => {
  it.each(Object.keys(FILES))('%s is found by its content', async (format) => {
    expect([await read(FILES[format]), (await readContext(FILES[format])).format]).toEqual([
      BIRDS,
      format,
    ]);
  });

  it.each(Object.keys(FILES))(
    '%s gives a result or our own error, whatever is done to it',
    async (format) => {
      const bytes = Buffer.from(FILES[format]);
      await fc.assert(
        fc.asyncProperty(
          fc.array(
            fc.tuple(
              fc.noBias(fc.nat(bytes.length)),
              fc.nat(3),
              fc.constantFrom(...'0",;:|<>[]{}\n\t x', ''),
            ),
            { minLength: 1, maxLength: 3 },
          ),
          async (edits) => {
            const changed = edits.reduce(
              (all, [at, cut, put]) =>
                Buffer.concat([all.subarray(0, at), Buffer.from(put), all.subarray(at + cut)]),
              bytes,
            );
            const outcome = await readContext(changed, { scale: true }).catch((error) => error);
            expect(
              outcome instanceof HassekitError ? 'refused' : outcome.context ? 'read' : outcome,
            ).toMatch(/refused|read/);
          },
        ),
        { numRuns: 500 },
      );
    },
  );

  it.each([
    '[{"name":"duck","flies":true,"swims":true},{"name":"owl","flies":true}]',
    '{"objects":["duck","owl"],"properties":["flies","swims"],"context":[[true,true],[true,false]]}',
    '    |flies|swims|\nduck|X    |X    |\nowl |X    |     |\n',
    '```csv\n,flies,swims\nduck,X,X\nowl,X,\n```\n',
    'duck,flies\nduck,swims\nowl,flies\n',
  ])('reads %j', async (text) => expect(await read(text)).toBe(BIRDS));

  it('reads fcaR with single items, baskets, and a named sheet', async () => {
    expect(
      await read(
        '{"type":"FormalContext","objects":"g","attributes":"a","I":{"indices":0,"columns":0,"values":1}}',
      ),
    ).toBe('a / g: a');
    expect(await read('eggs,bacon,soup\neggs,bacon,apple\nsoup,bacon,banana\n')).toBe(
      'eggs bacon soup apple banana / 1: eggs bacon soup / 2: eggs bacon apple / 3: bacon soup banana',
    );
    await expect(read(FILES.xlsx, { sheet: 'Fish' })).rejects.toThrow('There are "Notes", "Birds"');
  });

  it.each(['a,b->c\nb, c->d; -> a', 'a b c d\na b -> c\nb c -> d\n-> a\n'])(
    'reads the rules %j',
    async (text) => {
      expect(String(await readRules(text))).toBe('a, b -> c\nb, c -> d\n-> a');
    },
  );
});

describe('a many-valued table', () => {
  const scaled = (text: string, options = {}) => read(text, { scale: true, ...options });
  const TABLE = 'name;size;colour;ripe\nfig;1,5;blue;yes\nlime;2,25;green;no\nplum;NA;blue;yes\n';

  it('is scaled only when asked, with an account of each column', async () => {
    await expect(read(TABLE)).rejects.toThrow('line 2, column 2');
    expect(await scaled(TABLE)).toBe(
      'size >= 2.25 colour = blue colour = green ripe / fig: colour = blue ripe / lime: size >= 2.25 colour = green / plum: colour = blue ripe',
    );
    expect((await readContext(TABLE, { scale: { colour: Scale.ignored } })).notices).toEqual([
      'size: ordinal scale, as size >= 2.25; 1 value missing.',
      'colour: left out.',
      'Kept as marks: ripe.',
    ]);
  });

  it.each([
    ['"1,200"', '"3,400.5"', '3400.5'],
    ['$5', '$7', '7'],
    ['2024-01-02', '2024-02-01T00:00:00Z', '2024-02-01'],
    ['13/01/2024', '01/02/2024', '2024-02-01'],
    ['01/13/2024', '02/01/2024', '2024-02-01'],
  ])('orders %s and %s', async (low, high, cut) =>
    expect(await scaled(`name,v,w\ng,${low},1\nh,${high},1\n`)).toBe(
      `v >= ${cut} w / g: w / h: v >= ${cut} w`,
    ),
  );

  it('asks about what could go either way', async () => {
    const dates = 'name,v,w\ng,01/02/2024,1\nh,02/01/2024,1\n';
    await expect(scaled(dates)).rejects.toThrow('--date-order');
    expect(await scaled(dates, { dateOrder: 'mdy' })).toContain('h: v >= 2024-02-01');
    await expect(scaled(',a,b\ng,1,0\nh,l,0\ni,0,1\n')).rejects.toThrow(
      'line 3, column 2: "l" under "a" is not a mark',
    );
    await expect(
      scaled(
        `name,v,w\n${Array.from({ length: 12 }, (_, i) => `g${i},${i === 4 ? '1o' : i + 2},1\n`).join('')}`,
      ),
    ).rejects.toThrow('line 6, column 2: "1o"');
  });

  it('keeps codes apart that only look like marks, and finds names in any column', async () => {
    expect(await scaled('cap,size,name\nf,2,g\nn,3,h\n')).toBe(
      'cap = f cap = n size >= 3 / g: cap = f / h: cap = n size >= 3',
    );
  });
});

describe('input past a limit', () => {
  it.each([
    ['a header that claims two billion rows', 'B\n\n2000000000\n9\n\n', {}],
    ['deep JSON', '['.repeat(1e5), {}],
    ['deep JSON of our own', `{"format":"hassekit.poset","elements":${'['.repeat(1e5)}`, {}],
    ['deep XML', '<a>'.repeat(1e5), {}],
    ['a long line', 'a '.repeat(600), { lineLength: 1000 }],
    ['many cells', 'a,b\n'.repeat(600), { cells: 1000 }],
    ['a gzip bomb', gzipSync('1 2\n'.repeat(1e6)), { bytes: 1e6 }],
    [
      'a gzip bomb that understates its size',
      Buffer.concat([gzipSync('1 2\n'.repeat(1e6)), gzipSync('1\n')]),
      { bytes: 1e6 },
    ],
    ['a zip bomb', workbook({ a: ' '.repeat(2e6) }), { bytes: 1e6 }],
    [
      'far cells',
      workbook({ a: '<row><c r="XFD1"><v>1</v></c></row><row><c><v>1</v></c></row>' }),
      { cells: 20_000 },
    ],
    ['blank lines', `name,a\n${'\n'.repeat(2000)}g,1\n`, { cells: 1000 }],
    ['blank lines in cxt', `B\n\n1\n1\n${'\n'.repeat(2000)}g\nm\nX\n`, { cells: 1000 }],
    [
      'short rows under a wide header',
      `${',m'.repeat(100)}\n${'g,X\n'.repeat(100)}`,
      { cells: 1000 },
    ],
  ])('is refused: %s', async (_, input, limits) =>
    expect(read(input, { limits })).rejects.toThrow(LimitError),
  );

  it('includes entities that expand', () =>
    expect(read('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')).rejects.toThrow('entities'));
});
