import { PartiallyOrderedSet, PartialOrder } from '@hassekit/poset';
import { LawError } from '@hassekit/set';
import fc from 'fast-check';

const dominated = (a: number[], b: number[]) => a.every((x, i) => x <= b[i]);
const points = (sides: number[]) =>
  fc.array(fc.tuple(...sides.map((side) => fc.nat(side))), { minLength: 64, maxLength: 130 });

it.each([
  ['nearly total', [200, 1]],
  ['planar', [20, 20]],
  ['wide', [4, 4, 4, 4, 4, 4]],
  ['with many equal elements', [2, 2, 2]],
])('builds a poset at once as one by one, if it is %s', (_, sides) => {
  fc.assert(
    fc.property(points(sides), (elements) => {
      const whole = new PartiallyOrderedSet(elements, dominated);
      const grown = new PartiallyOrderedSet([], dominated);
      for (const element of elements) grown.add(element);
      const covers = ({ cover }) =>
        [...cover].map(([a, b]) => `${elements.indexOf(a)} ${elements.indexOf(b)}`).sort();
      expect(covers(whole)).toEqual(covers(grown));
      expect([...whole].join(' ')).toBe([...grown].join(' '));
      for (const poset of [whole, grown]) poset.delete(elements[5]);
      expect(covers(whole)).toEqual(covers(grown));
    }),
    { numRuns: 12 },
  );
});

it('finds the covers of divisibility', () => {
  const numbers = Array.from({ length: 300 }, (_, i) => ((i * 7) % 300) + 1);
  const isPrime = (n: number) => n > 1 && numbers.every((d) => d === 1 || d >= n || n % d > 0);
  const expected = numbers.flatMap((a) =>
    numbers.filter((b) => b % a === 0 && isPrime(b / a)).map((b) => `${a} ${b}`),
  );
  const { cover } = new PartiallyOrderedSet(numbers, PartialOrder.divisibility);
  expect([...cover].map(([a, b]) => `${a} ${b}`).sort()).toEqual(expected.sort());
});

it('refuses two different elements that are each below the other, and stays empty', () => {
  const poset = new PartiallyOrderedSet<number>([], (a, b) => b % a === 0);
  expect(() => poset.extend([...Array.from({ length: 99 }, (_, i) => i + 1), -50])).toThrow(
    LawError,
  );
  expect(poset.size).toBe(0);
});
