import { AbstractFiniteSet } from './abstract-finite-set.js';
import { requireIterable } from './arguments.js';

/** A finite set that can change. A subclass needs an iterator, {@link add} and {@link delete}. */
export abstract class AbstractMutableSet<T> extends AbstractFiniteSet<T> {
  /** Puts `element` in, unless it is there. Returns the set. */
  abstract add(element: T): this;

  /** Takes `element` out. Returns whether it was there. */
  abstract delete(element: T): boolean;

  /** Adds each of `elements`, or none if reading them fails. Returns the set. */
  extend(elements: Iterable<T>): this {
    for (const element of [...requireIterable(elements, 'The elements')]) this.add(element);
    return this;
  }

  /** Deletes every element. */
  clear(): void {
    for (const element of [...this]) this.delete(element);
  }
}
