import { Kernel } from '@hassekit/kernel/internal';
import { LimitError } from '@hassekit/set';

it('keeps what was put while its memory grows', () => {
  const kernel = new Kernel();
  const small = kernel.put([3, 1, 2]);
  const large = kernel.put(new Int32Array(1e6).fill(7));
  expect([...kernel.view(small, 3)]).toEqual([3, 1, 2]);
  expect(kernel.view(large, 1e6).at(-1)).toBe(7);
});

it('meets the end of its memory as a limit', () => {
  const { call } = new Kernel();
  expect(() => call.ints(2 ** 29)).toThrow(LimitError);
  expect(() => Array.from({ length: 9 }, () => call.ints(2 ** 27))).toThrow(LimitError);
});

it('shares one kernel among small jobs, and leaves it behind once it has grown', () => {
  const first = Kernel.shared();
  first.put([1, 2, 3]);
  expect(Kernel.shared()).toBe(first);
  first.put(new Int32Array(2 ** 20));
  expect(Kernel.shared()).not.toBe(first);
});
