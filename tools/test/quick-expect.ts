// Each call of Jest's `expect` builds some hundred matchers and records a stack, and the property tests make
// over a hundred thousand. This front lets the plainest successes pass at once. Jest judges all the rest.

/** Whether the two are the same value, or arrays of such. Then `toEqual` is sure to pass. */
function isPlainlyEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > 8 || !isPlainArray(a) || !isPlainArray(b) || a.length !== b.length) return false;
  return a.every((item, i) => isPlainlyEqual(item, b[i], depth + 1));
}

/** With no holes, and no properties beside its items. */
function isPlainArray(value: unknown): value is unknown[] {
  if (!Array.isArray(value) || value.constructor !== Array) return false;
  return Reflect.ownKeys(value).length === value.length + 1 && !value.includes(undefined);
}

export function quickened(full: typeof expect): typeof expect {
  const front = (actual: unknown) => {
    const matcher = (name: string, passes: (a: unknown, b: unknown) => boolean) =>
      function match(expected: unknown) {
        if (passes(actual, expected)) return;
        try {
          full(actual)[name](expected);
        } catch (error) {
          // The report then shows the line of the test, and not this one.
          Error.captureStackTrace(error, match);
          throw error;
        }
      };
    return new Proxy(
      {},
      {
        get(_, name) {
          if (name === 'toBe') return matcher(name, Object.is);
          if (name === 'toEqual') return matcher(name, isPlainlyEqual);
          return full(actual)[name];
        },
      },
    );
  };
  return Object.assign(front, full);
}
