import { ParseError, readContext } from '@hassekit/io';
import { HassekitError } from '@hassekit/set';
import fc from 'fast-check';
import { BIRDS, read } from './reading.js';

const CXT = 'B\n\n2\n2\n\nduck\nowl\nflies\nswims\nXX\nX.\n';
const CSV = ',flies,swims\nduck,X,X\nowl,X,\n';

describe('the same table', () => {
  it.each([
    ['cxt', CXT],
    ['cxt with a title and no blank line', 'B\nBirds\n2\n2\nduck\nowl\nflies\nswims\nxx\nxu'],
    ['cxt with no title line', 'B\n2\n2\n\nduck\nowl\n\nflies\nswims\n\nXX \nX.\n\n\n'],
    ['csv', CSV],
    ['csv with CR', CSV.replaceAll('\n', '\r')],
    ['semicolons and decimal commas', 'name;flies;swims\r\nduck;1,0;1,0\r\nowl;1,0;0,0'],
    ['tabs', '\tflies\tswims\nduck\tyes\tY\nowl\tTRUE\tno\n'],
    ['padded bars', 'bird | flies | swims\nduck | ✓ | ✓\n owl | ✓ | -\n'],
    ['a sep line', 'sep=;\n;flies;swims\nduck;WAHR;WAHR\nowl;WAHR;FALSCH\n'],
    ['a title and empty rows', `Birds,,\n,,\n${CSV},,\n\n`],
    ['no corner', '"flies","swims"\n"duck",1,1\n"owl",1,0\n'],
    ['a pandas index', ',name,flies,swims\n0,duck,True,True\n1,owl,True,False\n'],
    ['separators at line ends', 'name,flies,swims,\nduck,1,1,\nowl,1,0,\n'],
    ['padded quotes', ', "flies", "swims"\n"duck", 1, 1\n"owl", 1, NA\n'],
  ])('is read from %s', async (_, text) => expect(await read(text)).toBe(BIRDS));

  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeff,€é\ng,X')],
    ['decomposed accents', Buffer.from(',€e\u0301\ng,X')],
    ['UTF-16', Buffer.from('\ufeff,€é\ng,X', 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(',€é\ng,X', 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(',\x80\xe9\ng,X', 'latin1')],
  ])('is read from %s', async (_, bytes) => expect(await read(bytes)).toBe('€é / g: €é'));
});

describe('names', () => {
  it('stay text', async () => {
    expect(await read(`,007,__proto__,"a,""b""",'=1\n1.0,1,1,1,1\n`)).toBe(
      '007 __proto__ a,"b" =1 / 1.0: 007 __proto__ a,"b" =1',
    );
  });

  it('are made distinct, with a notice', async () => {
    const { context, notices } = await readContext(',a,a,a (2)\ng,1,0,0\ng,0,1,0\n,0,0,1\n');
    expect([...context.attributes, ...context.objects]).toEqual([
      'a',
      'a (3)',
      'a (2)',
      'g',
      'g (2)',
      'object 3',
    ]);
    expect(notices).toHaveLength(2);
  });

  it('are numbers where the table has none', async () => {
    expect(await read('a,b\n1,0\n1,1\n')).toBe('a b / 1: a / 2: a b');
    expect(await read('duck,1,1\nowl,1,0\n')).toBe('1 2 / duck: 1 2 / owl: 1');
    expect(await read('flies,bird,swims\n1,duck,1\n1,owl,0\n', { names: 'bird' })).toBe(BIRDS);
  });
});

describe('FIMI', () => {
  it('has the items that occur, numbers in their order', async () => {
    expect(await read('10 2 \n\n007 7 12345678901\n')).toBe(
      '2 007 7 10 12345678901 / 1: 2 10 / 2: / 3: 007 7 12345678901',
    );
    expect(await read('eggs ham\nham')).toBe('eggs ham / 1: eggs ham / 2: ham');
    expect(await read('1\t2\n2\t3\t4\n')).toBe('1 2 3 4 / 1: 1 2 / 2: 2 3 4');
  });

  it('takes repeated items only when it is named', async () => {
    await expect(read('0 1 1\n')).rejects.toThrow('looks like a matrix');
    expect(await read('0 1 1\n', { format: 'fimi' })).toBe('0 1 / 1: 0 1');
  });
});

describe('bad input', () => {
  it.each([
    ['', 'The file is empty.'],
    [CXT.replace('X.', 'X'), 'line 11, column 2: The row of "owl" has 1 cell'],
    [CXT.replace('X.', 'X?'), 'line 11, column 2: The row of "owl" may hold only'],
    [CXT.replace('swims\n', ''), 'takes 6 lines of names and rows, but the file has 5'],
    [CXT.replace('2\n2', '2000\n2'), '2,000 objects'],
    [CXT.replace('2\n2', '2\ntwo'), 'line 4: Expected the number of attributes'],
    [',a,b\n"two\nlines",1,0\nh,1\n', 'line 4, column 3: This row has 2 cells'],
    [',a,b\ng,1,0\nh,1,0,1\n', 'line 3, column 4: This row has 4 cells'],
    [',a,b\ng,1,0\nh,l,0\n', 'line 3, column 2: "l" under "a" is not a mark'],
    ['a,b\n1,0\n1,1\n0,0\nl,0\n', 'line 5, column 1: "l" under "a"'],
    [',a\n"g,1\nh,1\n', 'line 2, column 1: A quoted cell'],
    ['a\0\0b', 'not a text file'],
  ])('%j is refused with its place and cause', async (text, message) => {
    const error = await readContext(text).catch((e) => e);
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toContain(message);
  });

  it('gives a result or our own error, whatever is done to a file', async () => {
    const edits = fc.array(fc.tuple(fc.nat(45), fc.nat(4), fc.constantFrom(...'",;\n X1B', '')), {
      maxLength: 6,
    });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(CXT, CSV, '1 2\n2 3\n'),
        edits,
        fc.boolean(),
        async (text, changes, header) => {
          for (const [at, cut, put] of changes)
            text = text.slice(0, at) + put + text.slice(at + cut);
          const outcome = await readContext(text, header ? {} : { header }).catch((e) => e);
          expect(outcome instanceof HassekitError || 'context' in outcome).toBe(true);
        },
      ),
      { numRuns: 1000 },
    );
  });
});
