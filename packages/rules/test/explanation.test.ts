import { FormalContext, ManyValuedContext, Population } from '@hassekit/concepts';
import { Explanation } from '@hassekit/rules';
import { LimitError } from '@hassekit/set';
import { randomFrom, upTo } from '../../concepts/test/model.js';

function recordsOf(seed: number, classOf: (record, random: () => number) => unknown, count = 600) {
  const random = randomFrom(seed);
  return upTo(count).map(() => {
    const record = {
      colour: ['red', 'green', 'blue', 'grey'][Math.floor(4 * random())],
      size: Math.floor(100 * random()),
      age: random() < 0.05 ? undefined : Math.floor(10 * random()),
      wet: random() < 0.4,
    };
    return { ...record, class: classOf(record, random) };
  });
}
const explain = (records: object[], options = {}, target = 'class') =>
  new Explanation(new ManyValuedContext(Population.from(records)), target, options);
const planted = ({ colour, size, age, wet }) =>
  colour === 'red' && size >= 50 ? 'a' : colour !== 'red' && wet && age < 3 ? 'b' : 'c';

it.each(upTo(5))('recovers planted rules, and counts as the definitions do (seed %i)', (seed) => {
  const records = recordsOf(seed, planted);
  const explanation = explain(records);
  expect(
    explanation.rules
      .map(({ value, conditions }) => [
        value,
        conditions.map(({ column, op }) => column + op).sort(),
      ])
      .sort(),
  ).toEqual([
    ['a', ['colour=', 'size>=']],
    ['b', ['age<', 'colour!=', 'wet=']],
  ]);
  for (const { conditions, value, matched, right, exceptions } of explanation.rules) {
    const rows = records.filter((record) =>
      conditions.every((condition) => condition.test(record)),
    );
    expect([matched, right, exceptions.size]).toEqual([
      rows.length,
      rows.filter((row) => row.class === value).length,
      matched - right,
    ]);
  }
  const unseen = recordsOf(seed + 100, planted);
  expect(
    unseen.filter((record) => explanation.predict(record) !== record.class).length,
  ).toBeLessThan(10);
  expect(explanation.heldOutAccuracy).toBeGreaterThan(0.97);
});

it.each(upTo(12))('finds no rule and no leaning in noise (seed %i)', (seed) => {
  const { rules, leanings, heldOutAccuracy, baseline } = explain(
    recordsOf(seed, (_, random) => (random() < 0.55 ? 'a' : 'b'), 30 + 60 * seed),
  );
  expect([rules, leanings, heldOutAccuracy]).toEqual([[], [], baseline]);
});

it('says where a rare value leans, though no rule makes it the likeliest', () => {
  const { rules, leanings } = explain(
    recordsOf(
      1,
      ({ colour }, random) => (random() < (colour === 'red' ? 0.25 : 0.01) ? 'rare' : 'usual'),
      2000,
    ),
  );
  expect([rules, leanings.map(({ conditions, value }) => `${conditions}: ${value}`)]).toEqual([
    [],
    ['colour = red: rare'],
  ]);
});

it('cuts a number into ranges', () => {
  const { rules, otherwise } = explain(recordsOf(2, ({ size }) => 10 * size));
  expect(new Set([...rules.map(({ value }) => value), otherwise]).size).toBe(3);
  expect(
    new Set(rules.flatMap(({ conditions }) => conditions.map(({ column }) => column))),
  ).toEqual(new Set(['size']));
});

it('explains an item of baskets, and takes a basket', () => {
  const random = randomFrom(3);
  const baskets = upTo(300)
    .map(() => ['tea', 'jam', 'egg'].filter(() => random() < 0.5))
    .map((items) => (items.includes('tea') && !items.includes('egg') ? [...items, 'milk'] : items));
  const explanation = new Explanation(FormalContext.fromObjects({ ...baskets } as never), 'milk');
  expect([explanation.predict(['tea']), explanation.predict(['tea', 'egg'])]).toEqual([
    'yes',
    'no',
  ]);
});

it('refuses a target that cannot be explained, and stops when told to', () => {
  expect(() => explain(recordsOf(1, () => 'a'))).toThrow('has only one value, "a"');
  expect(() => explain(recordsOf(1, (_, random) => `id${random()}`))).toThrow(
    'a different value in nearly each row',
  );
  expect(() => explain(recordsOf(1, planted), {}, 'clas')).toThrow('clas');
  expect(() => explain(recordsOf(1, planted), { limit: 1 })).toThrow(LimitError);
  expect(() =>
    explain(recordsOf(1, planted), { signal: AbortSignal.abort(new Error('stop')) }),
  ).toThrow('stop');
});

describe('a new record', () => {
  const records = Array.from({ length: 200 }, (_, i) => ({
    kg: i,
    fur: i >= 100,
    day: new Date(i * 864e5),
    y: i >= 100 ? 'big' : 'small',
  }));
  const tableOf = (column, some: object[] = records) =>
    new ManyValuedContext(
      Population.from(some.map((one: any) => ({ [column]: one[column], y: one.y }))),
    );
  const by = (column) => new Explanation(tableOf(column), 'y');

  it('is read by the kind of each column', () => {
    expect([1, 'TRUE', 'No', 0].map((fur) => by('fur').predict({ fur }))).toEqual([
      'big',
      'big',
      'small',
      'small',
    ]);
    expect(by('fur').predict(new Map([['fur', true]]) as never)).toBe('big');
    expect(['1970-07-02', '1970-01-05'].map((day) => by('day').predict({ day }))).toEqual([
      'big',
      'small',
    ]);
    expect(
      by('kg')
        .rules.flatMap(({ conditions }) => conditions)
        .some((one) => one.test({ kg: '' })),
    ).toBe(false);
    expect(() => by('kg').predict({ kg: 'heavy' })).toThrow('"kg" must be a number');
  });

  it('names the attributes of a scaled context, which imply the weaker ones', () => {
    const explanation = new Explanation(tableOf('kg').scale().context, 'y = big');
    expect([['kg >= 150'], ['kg >= 50']].map((items) => explanation.predict(items))).toEqual([
      'yes',
      'no',
    ]);
    expect(() => explanation.predict({ kg: 150 })).toThrow('not the column "kg"');
  });

  it('is refused in the table, if one word stands among its numbers', () => {
    const table = tableOf('kg', [...records, { kg: 'n/a', y: 'big' }]);
    expect(() => new Explanation(table, 'y')).toThrow('and also "n/a"');
  });
});
