import { FormalContext, ManyValuedContext, Population } from '@hassekit/concepts';
import { BasicBasis, Explanation, RelativeBasis, Rule, SimplifiedBasis } from '@hassekit/rules';

const tableOf = (records: object[]) => new ManyValuedContext(Population.from(records));

it('a basis that is made from a relative one keeps its background', () => {
  const { context } = tableOf([1, 2, 3, 4].map((x) => ({ x, y: x > 1 }))).scale();
  const basis = new RelativeBasis(context);
  for (const made of [
    basis.withoutRedundancy(),
    basis.filter(),
    new BasicBasis(basis),
    new SimplifiedBasis(basis, { reduction: true }),
  ])
    expect([made.entails(Rule.parse('x >= 4 -> y')), made.isEquivalentTo(basis)]).toEqual([
      true,
      true,
    ]);
});

it('an explanation predicts rows with empty text as it counted them', () => {
  const records = Array.from({ length: 60 }, (_, i) => ({
    k: i % 3 ? 'a' : '',
    y: i % 3 ? 'no' : 'yes',
  }));
  const explanation = new Explanation(tableOf(records), 'y');
  expect(records.filter((record) => explanation.predict(record) !== record.y)).toEqual([]);
});

it("a rule takes a program's own value for a measure", () => {
  const rule = Object.assign(Rule.parse('a -> b'), { conviction: 2 });
  expect([rule.conviction, Rule.parse('a -> b').conviction]).toEqual([2, undefined]);
});

it("a rule takes another's counts only if it has the same sides", () => {
  const context = FormalContext.fromObjects({ x: ['a', 'b'], y: ['a', 'b', 'c'], z: [] });
  const rule = Rule.parse('a -> b').measuredIn(context);
  const [same, other] = [new Rule(['a'], ['b'], rule), new Rule(['a'], ['c'], rule)];
  expect([same.count, other.count, other.support]).toEqual([2, undefined, 2 / 3]);
});
