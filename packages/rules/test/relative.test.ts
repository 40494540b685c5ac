import { FormalContext, ManyValuedContext, Population, Scale } from '@hassekit/concepts';
import { BasicBasis, CanonicalBasis, RelativeBasis, Rule } from '@hassekit/rules';
import { forReading } from '@hassekit/rules/internal';
import { LawError } from '@hassekit/set';
import fc from 'fast-check';

const VALUES = [undefined, 0, 1, 2, 3];
const SCALES = [
  Scale.nominal([0, 1, 2]),
  Scale.ordinal([1, 2]),
  Scale.interordinal([1, 2]),
  Scale.biordinal([0, 1], [2, 3]),
  Scale.binned([1, 3]),
];
const scaledBy = (records: object[], scales, twoSided: boolean) =>
  new ManyValuedContext(Population.from(records)).scale(scales, { twoSided }).context;

/** A scaled table, and the table of all that its scales allow, whose rules are exactly those of the scales. */
const cases = fc
  .record({
    x: fc.constantFrom(...SCALES),
    y: fc.constantFrom(...SCALES),
    twoSided: fc.boolean(),
    records: fc.array(
      fc.record({ x: fc.constantFrom(...VALUES), y: fc.constantFrom(...VALUES), z: fc.boolean() }),
      { minLength: 1, maxLength: 8 },
    ),
  })
  .map(({ x, y, twoSided, records }) => {
    const values = [...VALUES, 0.5, 1.5, 2.5];
    const all = values.flatMap((a) =>
      values.flatMap((b) => [true, false, undefined].map((z) => ({ x: a, y: b, z }))),
    );
    return {
      context: scaledBy(records, { x, y }, twoSided),
      possible: scaledBy(all, { x, y }, twoSided),
    };
  });

const subsets = <T>(items: T[]): T[][] =>
  items.reduce((all: T[][], item) => all.flatMap((some) => [some, [...some, item]]), [[]]);
const closureIn = (context: FormalContext<unknown>, some: Iterable<string>) =>
  context.intent(context.extent(some));

/** The pseudo-intents among the sets that `isKnownClosed` allows, by the definition. */
function pseudoIntents(context: FormalContext<unknown>, isKnownClosed: (set: string[]) => boolean) {
  const found: string[][] = [];
  for (const set of subsets([...context.attributes]).sort((a, b) => a.length - b.length)) {
    const holds = (other: Iterable<string>) => [...other].every((m) => set.includes(m));
    if (!isKnownClosed(set) || closureIn(context, set).size === set.length) continue;
    if (found.every((smaller) => !holds(smaller) || holds(closureIn(context, smaller))))
      found.push(set);
  }
  return found;
}

it('scales know exactly what holds in any table', () =>
  fc.assert(
    fc.property(cases, ({ context, possible }) => {
      const { scales, attributes } = context;
      expect(
        new RelativeBasis(context).background.isEquivalentTo(new CanonicalBasis(possible)),
      ).toBe(true);
      for (const set of subsets([...attributes].slice(0, 6))) {
        expect(scales.isImpossible(set)).toBe(possible.extent(set).size === 0);
        const tight = [...scales.tighten(set)];
        expect(possible.extent(tight).equals(possible.extent(set))).toBe(true);
        expect(
          tight.filter((a) => tight.some((b) => a !== b && closureIn(possible, [b]).has(a))),
        ).toEqual([]);
      }
    }),
    { numRuns: 40 },
  ));

it('the relative basis is sound, complete with the scales, and as small as can be', () =>
  fc.assert(
    fc.property(cases, ({ context, possible }) => {
      const basis = new RelativeBasis(context);
      expect([...basis].flatMap((rule) => [...rule.counterexamplesIn(context)])).toEqual([]);
      expect(
        new BasicBasis([...basis, ...new CanonicalBasis(possible)]).isEquivalentTo(
          new CanonicalBasis(context),
        ),
      ).toBe(true);
      expect(basis.size).toBe(
        pseudoIntents(context, (set) => closureIn(possible, set).size === set.length).length,
      );
    }),
    { numRuns: 60 },
  ));

it('is relative to any rules that hold, also under a cut', () =>
  fc.assert(
    fc.property(fc.nat(), fc.nat(63), fc.nat(2), (seed, mask, minSupport) => {
      const context = FormalContext.random({ objects: 6, attributes: 6, density: 0.55, seed });
      const background = subsets([...context.attributes])
        .filter((_, i) => (i * 7 + mask) % 9 === 0)
        .map((set) => new Rule(set, [...closureIn(context, set).difference(set)].slice(0, 1)));
      const known = new BasicBasis(background, context.attributes);
      const expected = pseudoIntents(context, (set) => known.close(set).size === set.length).filter(
        (set) => context.extent(set).size >= minSupport,
      );
      const found = Array.from(new RelativeBasis(context, { background, minSupport }), (rule) =>
        [...rule.premises].join(),
      );
      expect(found.sort()).toEqual(expected.map(String).sort());
    }),
  ));

it('refuses a background rule that fails, with an object', () => {
  const context = FormalContext.fromObjects({ owl: ['flies'], duck: ['flies', 'swims'] });
  const build = () => new RelativeBasis(context, { background: [Rule.parse('flies -> swims')] });
  expect(build).toThrow(LawError);
  expect(build).toThrow('"owl"');
});

it('rules for reading say all that the basis does, and no finding follows from the scales', () =>
  fc.assert(
    fc.property(cases, ({ context, possible }) => {
      const basis = new CanonicalBasis(context);
      const scales = new CanonicalBasis(possible);
      const { holding, never, restated } = forReading(basis);
      expect(holding.length + never.length + restated.length).toBe(basis.size);
      expect([
        [...holding, ...never].filter((rule) => scales.entails(rule)),
        restated.filter((rule) => !scales.entails(rule)),
      ]).toEqual([[], []]);
      expect(new BasicBasis([...holding, ...never, ...scales]).isEquivalentTo(basis)).toBe(true);
    }),
    { numRuns: 40 },
  ));

describe('a scaled context', () => {
  const records = Array.from({ length: 200 }, (_, kg) => ({ kg, y: kg >= 100 ? 'big' : 'small' }));
  const { context } = new ManyValuedContext(Population.from(records)).scale();

  it('has a relative basis that reasons with its background', () => {
    expect(new RelativeBasis(context).isEquivalentTo(new CanonicalBasis(context))).toBe(true);
  });

  it('keeps its scales beside another context', () => {
    const mark = new FormalContext([], { objects: context.objects, attributes: ['m'] });
    const { scales } = context.apposition(mark);
    expect([scales?.columnOf('m'), scales?.close(['kg >= 150']).size]).toEqual(['m', 3]);
  });
});
