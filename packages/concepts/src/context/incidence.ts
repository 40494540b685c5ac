import {
  type Bits,
  bitsOf,
  countBits,
  hasBit,
  type IndexLists,
  intersectBits,
  listBits,
  range,
  type Sorted,
} from '@hassekit/set/internal';

/**
 * A cross table by numbers. It is held as lists, so it takes space for its crosses only. A column
 * gets a bitset as well when that is no larger than its list.
 */
export class Incidence {
  #columns: IndexLists | undefined;
  readonly #columnBits: (Bits | undefined)[] = [];

  /** `rows` lists the attributes of each object. */
  constructor(
    readonly rows: IndexLists,
    readonly attributeCount: number,
  ) {}

  get objectCount(): number {
    return this.rows.count;
  }

  /** The objects of each attribute. */
  get columns(): IndexLists {
    return (this.#columns ??= this.rows.transpose(this.attributeCount));
  }

  transposed(): Incidence {
    return new Incidence(this.columns, this.objectCount);
  }

  /** The attributes that all of `objects` have. */
  intentOf(objects: Sorted): Sorted {
    if (objects.length === 0) return range(this.attributeCount);
    const intent = this.rows.at(objects[0]).slice();
    let length = intent.length;
    for (let i = 1; i < objects.length && length > 0; i++) {
      length = keepListed(intent, length, this.rows, objects[i]);
    }
    return intent.subarray(0, length);
  }

  /** As {@link intentOf}, but by columns: each attribute is dropped at the first object that lacks it. */
  intentOfMany(objects: Sorted): Sorted {
    if (objects.length === 0) return range(this.attributeCount);
    return this.rows
      .at(objects[0])
      .filter(
        (m) =>
          this.columns.lengthOf(m) >= objects.length && this.allHave(objects, 1, objects.length, m),
      );
  }

  /** The objects that have all of `attributes`, which may come in any order. */
  extentOf(attributes: ArrayLike<number>): Sorted {
    if (attributes.length === 0) return range(this.objectCount);
    const { columns } = this;
    const rarest = this.#rarestOf(attributes);
    const bits = this.#commonBits(attributes, rarest);
    if (bits) return listBits(bits);
    const extent = columns.at(rarest).slice();
    let length = extent.length;
    for (let i = 0; i < attributes.length; i++) {
      if (attributes[i] !== rarest) length = this.keepHaving(extent, length, attributes[i]);
    }
    return extent.subarray(0, length);
  }

  /** The number of objects that have all of `attributes`. */
  countOf(attributes: ArrayLike<number>): number {
    if (attributes.length < 2)
      return attributes.length === 0 ? this.objectCount : this.columns.lengthOf(attributes[0]);
    const bits = this.#commonBits(attributes, this.#rarestOf(attributes));
    return bits ? countBits(bits) : this.extentOf(attributes).length;
  }

  /** Those of `objects` with `attribute`. */
  narrowed(objects: Sorted, attribute: number): Sorted {
    const kept = objects.slice();
    return kept.subarray(0, this.keepHaving(kept, kept.length, attribute));
  }

  /** Keeps, of the first `length` of `objects`, those with `attribute`. Returns their number. */
  keepHaving(objects: Int32Array, length: number, attribute: number): number {
    const bits = this.#bitsOf(attribute);
    if (!bits) return keepListed(objects, length, this.columns, attribute);
    let kept = 0;
    for (let i = 0; i < length; i++) if (hasBit(bits, objects[i])) objects[kept++] = objects[i];
    return kept;
  }

  /** Whether all of `objects` from `from` to before `to` have `attribute`. */
  allHave(objects: Int32Array, from: number, to: number, attribute: number): boolean {
    const bits = this.#bitsOf(attribute);
    for (let i = to - 1; i >= from; i--) {
      if (bits ? !hasBit(bits, objects[i]) : !this.rows.has(objects[i], attribute)) return false;
    }
    return true;
  }

  #rarestOf(attributes: ArrayLike<number>): number {
    const { columns } = this;
    let rarest = attributes[0];
    for (let i = 1; i < attributes.length; i++) {
      if (columns.lengthOf(attributes[i]) < columns.lengthOf(rarest)) rarest = attributes[i];
    }
    return rarest;
  }

  /** The objects with all of `attributes`, if even the `rarest` is common enough for a bitset. */
  #commonBits(attributes: ArrayLike<number>, rarest: number): Bits | undefined {
    const bits = this.#bitsOf(rarest)?.slice();
    for (let i = 0; bits && i < attributes.length; i++)
      intersectBits(bits, this.#bitsOf(attributes[i]) as Bits);
    return bits;
  }

  #bitsOf(attribute: number): Bits | undefined {
    if (this.columns.lengthOf(attribute) * 32 < this.objectCount) return undefined;
    return (this.#columnBits[attribute] ??= bitsOf(this.objectCount, this.columns.at(attribute)));
  }
}

function keepListed(items: Int32Array, length: number, lists: IndexLists, list: number): number {
  let kept = 0;
  for (let i = 0; i < length; i++) if (lists.has(list, items[i])) items[kept++] = items[i];
  return kept;
}
