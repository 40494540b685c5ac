import { inspect } from 'node:util';
import { FormalContext } from '@hassekit/concepts';
import { InputError } from '@hassekit/set';
import fc from 'fast-check';
import { closureOf, contextFrom, extentOf, intentOf, tables, upTo } from './model.js';

const birds = FormalContext.fromObjects({ duck: ['flies', 'swims'], owl: ['flies'] });

describe('FormalContext', () => {
  it('derives and closes as defined, on dense and on sparse columns', () => {
    const cases = tables(100, 9).chain((table) =>
      fc.tuple(
        fc.constant(table),
        fc.subarray(upTo(table.width)),
        fc.subarray(upTo(table.rows.length).slice(0, 4)),
        fc.nat(900),
      ),
    );
    fc.assert(
      fc.property(cases, ([{ rows, width }, attributes, objects, padding]) => {
        const table = { width, rows: [...rows, ...upTo(padding).map(() => [])] };
        const context = contextFrom(table);
        expect([...context.extent(attributes)]).toEqual(extentOf(table, attributes));
        expect([...context.intent(objects)]).toEqual(intentOf(table, objects));
        expect([...context.conceptOfAttributes(attributes).intent]).toEqual(
          closureOf(table, attributes),
        );
        expect([...context.conceptOfObjects(objects)]).toEqual(
          extentOf(table, intentOf(table, objects)),
        );
        expect(context.closure.close(objects)).toEqual(context.conceptOfObjects(objects));
      }),
    );
  });

  it('is a binary relation', () => {
    expect([...birds].map(String)).toEqual(['duck,flies', 'duck,swims', 'owl,flies']);
    expect([birds.size, birds.has(['owl', 'flies']), birds.has(['owl', 'swims'])]).toEqual([
      3,
      true,
      false,
    ]);
    expect([...birds.predecessors('swims')]).toEqual(['duck']);
    expect(birds.union([['owl', 'swims']]).countConcepts()).toBe(1);
  });

  it('takes one name for an object and an attribute, and keeps those with no cross', () => {
    const context = new FormalContext([['a', 'a']], { objects: ['b'], attributes: ['c'] });
    expect([...new FormalContext(context).concepts()].map(String)).toEqual([
      '({b, a}, {})',
      '({a}, {a})',
      '({}, {c, a})',
    ]);
  });

  it('names what is wrong', () => {
    expect(() => birds.extent(['sings'])).toThrow('"sings" is not in the attributes.');
    expect(() => birds.intent('duck')).toThrow('write ["duck"]');
    expect(() => FormalContext.fromObjects({ owl: 'flies' })).toThrow(
      'The attributes of "owl" must be a list',
    );
    expect(() => FormalContext.fromObjects(undefined as any)).toThrow(InputError);
    expect(() => new FormalContext([['a']] as any)).toThrow(InputError);
  });

  it('prints well', () => {
    expect(inspect(birds.conceptOfObjects(['owl']))).toBe(
      "Concept { extent: [ 'duck', 'owl' ], intent: [ 'flies' ] }",
    );
    expect(inspect(birds)).toContain('crosses: 3');
  });
});
