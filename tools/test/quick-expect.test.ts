import assert from 'node:assert';
import fc from 'fast-check';
import { quickened } from './quick-expect.js';

/** Whether the front hands the comparison to Jest. */
function isHandedOn(name: string, actual: unknown, expected: unknown) {
  let isAsked = false;
  quickened((() => ({ [name]: () => (isAsked = true) })) as any)(actual)[name](expected);
  return isAsked;
}

it('the quick expect passes by itself only what is strictly equal', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      fc.constantFrom(0, -0, 1, '1', NaN, null, undefined),
      fc.sparseArray(tie('value'), { maxLength: 2 }),
      fc.nat(1).map((extra) => Object.assign([1], { extra })),
    ),
  }));
  fc.assert(
    fc.property(value, value, (a, b) => {
      if (!isHandedOn('toEqual', a, b)) assert.deepStrictEqual(a, b);
      assert.equal(isHandedOn('toBe', a, b), !Object.is(a, b));
    }),
    { numRuns: 3000 },
  );
  assert.equal(isHandedOn('toEqual', [[1], 'a'], [[1], 'a']), false);
});

it('the quick expect fails as Jest does, at the line of the test', () => {
  const isAtThisFile = ({ stack }: Error) =>
    /quick-expect\.test/.test(/^ +at .*/m.exec(stack!)![0]);
  assert.throws(() => expect([1, [2]]).toEqual([1, [3]]), isAtThisFile);
  assert.throws(() => expect([1]).toBe([1]), /Object\.is/);
  assert.throws(() => expect(1).not.toBe(1), /not/);
  assert.throws(() => expect('a').toContain('b'), /Expected substring/);
});
