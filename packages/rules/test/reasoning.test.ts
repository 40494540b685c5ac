import { FormalContext } from '@hassekit/concepts';
import {
  AttributeExploration,
  BasicBasis,
  CanonicalBasis,
  CanonicalDirectBasis,
  EquivalenceRegistry,
  Rule,
  SimplifiedBasis,
} from '@hassekit/rules';
import { InputError, LawError } from '@hassekit/set';
import fc from 'fast-check';
import { contextFrom, isWithin, tables, upTo } from '../../concepts/test/model.js';
import { bag } from '../../set/test/contract.js';
import { ALL_SETS, closeUnder, parse, ruleSets, sortedSpell, spell } from './model.js';

const closures = (rules) => ALL_SETS.map((set) => closeUnder(rules, set));

describe('reasoning with no data', () => {
  it('closes, converts and finds keys as the definitions say', () => {
    fc.assert(
      fc.property(ruleSets, (basis) => {
        const closed = closures(basis);
        expect(ALL_SETS.map((set) => [...basis.close(set)])).toEqual(closed);
        const models = contextFrom({ width: 6, rows: closed });
        expect(sortedSpell(basis.toCanonical())).toEqual(sortedSpell(new CanonicalBasis(models)));
        expect(sortedSpell(basis.toCanonicalDirect())).toEqual(
          sortedSpell(new CanonicalDirectBasis(models)),
        );
        const keys = ALL_SETS.filter((_, i) => closed[i].length === 6);
        expect(bag(basis.minimalKeys())).toEqual(
          bag(keys.filter((k) => !keys.some((j) => j !== k && isWithin(j, k)))),
        );
        expect(bag(basis.closedSets())).toEqual([...new Set(bag(closed))]);
        const lean = [...basis.withoutRedundancy()];
        expect(closures(lean)).toEqual(closed);
        expect(
          lean.filter((rule, i) => new BasicBasis(lean.toSpliced(i, 1)).entails(rule)),
        ).toEqual([]);
        expect(basis.toCanonical().size).toBeLessThanOrEqual(lean.length);
      }),
    );
  });

  it('gives evidence for every answer', () => {
    fc.assert(
      fc.property(
        ruleSets,
        ruleSets,
        fc.subarray(upTo(7)),
        fc.subarray(upTo(7), { maxLength: 2 }),
        (basis, other, left, right) => {
          const proof = basis.prove(new Rule(left, right));
          const known = [...left];
          if (proof.isEntailed) {
            for (const { rule, added } of proof.derivation) {
              expect([
                [...basis].includes(rule),
                rule.premises.isSubsetOf(known),
                added.isSubsetOf(rule.conclusions),
              ]).toEqual([true, true, true]);
              known.push(...added);
            }
          } else {
            known.push(...proof.closedSet);
            expect(bag(proof.closedSet)).toEqual(bag(closeUnder(basis, left)));
          }
          expect(isWithin(right, known)).toBe(proof.isEntailed);
          const witness = basis.findEquivalenceViolation(other);
          expect(witness ? basis.entails(witness) !== other.entails(witness) : false).toBe(
            String(closures(basis).map(bag).join('|')) !== closures(other).map(bag).join('|'),
          );
        },
      ),
    );
  });

  it('follows a chain of 50,000 rules', () => {
    const chain = new BasicBasis(
      upTo(50_000)
        .map((i) => new Rule([i], [i + 1]))
        .reverse(),
    );
    expect(chain.close([0]).size).toBe(50_001);
  });
});

describe('Rule', () => {
  it('reads what it writes', () => {
    const names = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'a-=> ",;{}\n→') }), {
      maxLength: 3,
    });
    fc.assert(
      fc.property(names, names, (a, b) =>
        expect(Rule.parse(String(new Rule(a, b)))).toEqual(new Rule(a, b)),
      ),
      { numRuns: 1000 },
    );
    for (const bad of ['a, b', 'a -> b -> c', '"a -> b', '"a" b -> c'])
      expect(() => Rule.parse(bad)).toThrow(InputError);
  });

  it('meets the data', () => {
    const context = FormalContext.fromObjects(
      { duck: ['flies', 'swims'], owl: ['flies'], emu: [] },
      ['sings'],
    );
    expect([...Rule.parse('flies -> swims').counterexamplesIn(context)]).toEqual(['owl']);
    expect(
      ['flies -> swims', 'sings -> flies'].map((text) =>
        Rule.parse(text).measuredIn(context).toJSON(),
      ),
    ).toMatchObject([
      { support: 1 / 3, confidence: 0.5 },
      { support: 0, confidence: 1 },
    ]);
  });
});

describe('equivalence rules', () => {
  const { standard } = EquivalenceRegistry;

  it.each([
    ['comp', 'a>b c>d a>c', 'a>bc c>d'],
    ['GEN', 'a>bc ad>b', 'a>bc'],
    ['red', 'ab>bc d>d', 'ab>c'],
    ['simp', 'a>b abc>bd', 'a>b ac>d'],
    ['rsimp', 'a>b e>ab', 'a>b e>a'],
    ['reorder', 'ab>c e>f a>b', 'e>f a>b ab>c'],
    ['simp', 'a>b a>b', 'a>b'],
    ['red', 'a>a', ''],
  ])('%s turns %s into %s', (name, before, after) =>
    expect(spell(new SimplifiedBasis(parse(before), { steps: [name] }))).toBe(after),
  );

  it('keep the closure operator, in any sequence', () => {
    fc.assert(
      fc.property(
        ruleSets,
        fc.array(fc.constantFrom(...standard.names), { maxLength: 3 }),
        fc.boolean(),
        (basis, steps, flag) => {
          expect(
            closures(
              new SimplifiedBasis(basis, {
                steps,
                reduction: flag,
                composition: flag,
                generalization: flag,
              }),
            ),
          ).toEqual(closures(basis));
        },
      ),
      { numRuns: 400 },
    );
  });

  it('leave no stale support', () => {
    fc.assert(
      fc.property(tables(), (table) => {
        const context = contextFrom(table);
        const simplified = [
          ...new SimplifiedBasis(new CanonicalBasis(context), { steps: ['simp', 'rsimp'] }),
        ];
        expect(simplified.map((rule) => rule.support)).toEqual(
          simplified.map((rule) => rule.measuredIn(context).support),
        );
      }),
    );
    const typed = [
      new Rule(['a'], ['b'], { support: 0.5 }),
      new Rule(['a'], ['c'], { support: 0.5 }),
      new Rule(['d'], ['e'], { support: 0.1 }),
      new Rule(['a'], ['f'], { confidence: 0.7 }),
    ];
    expect(
      [...new SimplifiedBasis(typed, { composition: true })].map((rule) => [
        spell([rule]),
        rule.support,
      ]),
    ).toEqual([
      ['a>bc', undefined],
      ['d>e', 0.1],
      ['a>f', undefined],
    ]);
  });

  it('are found by prefix, in a registry that is a value', () => {
    const mine = standard.with({
      name: 'Randomize',
      description: 'Shuffles.',
      apply: (rules) => fc.sample(fc.shuffledSubarray([...rules], { minLength: rules.size }), 1)[0],
    });
    expect(
      sortedSpell(new SimplifiedBasis(parse('a>b b>c c>d'), { steps: ['rand'], registry: mine })),
    ).toEqual(['a>b', 'b>c', 'c>d']);
    expect(() => standard.get('rand')).toThrow(
      'no equivalence rule. Choose from: composition, generalization',
    );
    expect(() => standard.get('re')).toThrow('Choose from: reduction, reorder.');
    expect(() => mine.with({ ...mine.get('rand') })).toThrow('already');
    const lossy = standard.with({ name: 'forget', description: '', apply: () => [] });
    expect(() => new SimplifiedBasis(parse('a>b'), { steps: ['forget'], registry: lossy })).toThrow(
      LawError,
    );
  });
});

describe('attribute exploration', () => {
  it('ends on the canonical basis with a truthful expert, however often it is resumed', () => {
    fc.assert(
      fc.property(
        tables(8, 6),
        fc.nat(3),
        fc.nat(2),
        fc.boolean(),
        (table, known, backgroundCount, isResumed) => {
          const world = contextFrom(table);
          const canonical = new CanonicalBasis(world);
          const background = [...new CanonicalDirectBasis(world)].slice(0, backgroundCount);
          let state = new AttributeExploration(
            world.subcontext({ objects: [...world.objects].slice(0, known) }),
            { background },
          );
          for (let question = state.question; question; question = state.question) {
            expect(new BasicBasis([...background, ...state.accepted]).entails(question)).toBe(
              false,
            );
            const [object] = question.counterexamplesIn(world);
            if (object === undefined) state.accept();
            else state.reject(object, table.rows[object]);
            if (isResumed) state = new AttributeExploration(state.context, state);
          }
          expect(canonical.isEquivalentTo([...background, ...state.accepted])).toBe(true);
          if (background.length === 0)
            expect(sortedSpell(state.accepted)).toEqual(sortedSpell(canonical));
        },
      ),
    );
  });

  it('refuses an answer that cannot be, and names the rule', () => {
    const state = new AttributeExploration(
      FormalContext.fromObjects({ g: ['c'] }, [...'abc']),
    ).accept();
    expect(String(state.question)).toBe('b, c -> a');
    expect(() => state.reject('h', ['b', 'c', 'a'])).toThrow('it has all the conclusions');
    expect(() => state.reject('g', ['b', 'c'])).toThrow('already');
    expect(() => new AttributeExploration(state.context, { background: parse('c>a') })).toThrow(
      '"g" contradicts the background rule c -> a',
    );
    const later = new AttributeExploration(new FormalContext([], { attributes: [...'abc'] }), {
      accepted: parse('a>b'),
    });
    expect(() => later.reject('h', ['a'])).toThrow('"h" contradicts the accepted rule a -> b');
    expect(later.context.objects.size).toBe(0);
  });
});
