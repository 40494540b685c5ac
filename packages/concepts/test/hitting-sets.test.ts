import { minimalSetsOutside } from '@hassekit/concepts/internal';
import { IndexLists, Meter } from '@hassekit/set/internal';
import fc from 'fast-check';
import { isWithin, subsets, upTo } from './model.js';

const listsOf = (lists) => IndexLists.from(lists.map((list) => Int32Array.from(list)));
const search = (among, avoided, bounds?) =>
  minimalSetsOutside(Int32Array.from(among), listsOf(avoided), new Meter({}, 'sets'), bounds);
const spelt = (sets) => Array.from(sets, (set: any) => String(Int32Array.from(set).sort())).sort();

describe('the minimal sets outside some lists', () => {
  it('are those of the definition, under any bounds and at the edges of words', () => {
    const lists = (length) =>
      fc.array(fc.subarray(upTo(8), { maxLength: 4 }), { minLength: length, maxLength: length });
    const some = fc.constantFrom(0, 1, 2, 5, 63, 64, 65, 128, 129).chain(lists);
    fc.assert(
      fc.property(
        fc.subarray(upTo(8)),
        some,
        some,
        fc.nat(3),
        fc.nat(6),
        (among, avoided, objects, count, maxSize) => {
          const least = Math.min(count, objects.length);
          const isOutside = (set) => !avoided.some((list) => isWithin(set, list));
          const expected = subsets<number>(among).filter(
            (set) =>
              isOutside(set) &&
              set.length <= maxSize &&
              !set.some((m) => isOutside(set.filter((other) => other !== m))) &&
              objects.filter((list) => isWithin(set, list)).length >= least,
          );
          const bounds = { maxSize, support: { lists: listsOf(objects), least } };
          expect(spelt(search(among, avoided, bounds))).toEqual(spelt(expected));
        },
      ),
      { numRuns: 300 },
    );
  });

  it.each([63, 64, 65, 129])(
    'pair two halves of %i members, in searches that take turns',
    (size) => {
      const [low, high] = [upTo(size).slice(0, 40), upTo(size).slice(40)];
      const [one, other] = [0, 1].map(() => search(upTo(size), [low, high]));
      const pairs = spelt(low.flatMap((a) => high.map((b) => [a, b])));
      expect(spelt([one.next().value, ...other].slice(1))).toEqual(pairs);
      expect([...one]).toHaveLength(pairs.length - 1);
    },
  );
});
