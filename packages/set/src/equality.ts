/**
 * An object that is compared by value. Equal objects must have equal hash codes, and neither may
 * change while the object is in a set. It is the protocol of the `immutable` library too.
 */
export interface ValueObject {
  /** Whether `other` is the same value. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number;
}

/** Whether `value` follows the {@link ValueObject} protocol. */
export function isValueObject(value: unknown): value is ValueObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as ValueObject).equals === 'function' &&
    typeof (value as ValueObject).hashCode === 'function'
  );
}

/**
 * The one equality of hassekit: primitives as in a native `Set`, a {@link ValueObject} by its
 * `equals`, and any other object by reference.
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  return isValueObject(a) && isValueObject(b) && a.equals(b);
}

/** A 32-bit integer that is the same for values that {@link equals} finds equal. */
export function hashCode(value: unknown): number {
  if (typeof value === 'number' && value === (value | 0)) return value | 0;
  if (isValueObject(value)) return value.hashCode() | 0;
  if ((typeof value === 'object' && value !== null) || typeof value === 'function') {
    return identityHash(value);
  }
  return textHash(String(value));
}

/** Spreads each bit of `hash` over the whole word, so that sums of hashes rarely collide. */
export function mix(hash: number): number {
  let h = (hash + 0x9e3779b9) | 0;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

/** The hash of a sequence, which depends on the order of its items. */
export function sequenceHash(items: Iterable<unknown>): number {
  let hash = 1;
  for (const item of items) hash = mix(Math.imul(hash, 31) + hashCode(item));
  return hash;
}

function textHash(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityHash(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = mix(identityCount++)));
  return hash;
}
