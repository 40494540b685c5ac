// Arrays in linear memory. One instance of the kernel serves one job and is then dropped whole, so
// nothing is ever freed, and new memory is all zero. No index is checked.
//
//   [ capacity, padded to 16 bytes | cell 0 | cell 1 | … ]        an array is the address of its cell 0

/** Throws in the host. */
declare function outOfMemory(): void;

const HEADER: usize = 16;
const LARGEST_BLOCK: u64 = (1 << 30) - 64;
/** Room for the small objects that are made without {@link allocate}. */
const SLACK: u64 = 1 << 16;

function allocate(bytes: u64): usize {
  const wanted = i32((u64(heap.alloc(0)) + bytes + SLACK) >> 16) + 1;
  const missing = wanted - memory.size();
  // Each growth is a system call, and pages cost nothing until they are written. So it doubles if it can.
  const hasRoom =
    bytes <= LARGEST_BLOCK &&
    (missing <= 0 || memory.grow(max(missing, memory.size())) >= 0 || memory.grow(missing) >= 0);
  if (!hasRoom) outOfMemory();
  return heap.alloc(usize(bytes));
}

@unmanaged
export class Cells<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(this.address(index), value);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  @inline
  get capacity(): i32 {
    return load<i32>(changetype<usize>(this) - HEADER);
  }

  /** This array if it has `length` cells, else a larger one. The content is not carried over. */
  @inline
  withRoom(length: i32): Cells<T> {
    return length <= this.capacity ? this : cells<T>(length + (length >> 1));
  }

  /** The same, with its first `length` cells 0. */
  zeroed(length: i32): Cells<T> {
    const array = this.withRoom(length);
    memory.fill(array.address(0), 0, usize(length) << alignof<T>());
    return array;
  }

  /** As {@link withRoom}, but with the content. Each copy stays behind, so an array of middle size grows fast. */
  @inline
  grownTo(length: i32): Cells<T> {
    return length <= this.capacity ? this : this.copied(length);
  }

  private copied(length: i32): Cells<T> {
    const capacity = this.capacity;
    const larger = cells<T>(max(length, capacity * (capacity < 1 << 22 ? 8 : 2)));
    memory.copy(larger.address(0), this.address(0), usize(capacity) << alignof<T>());
    return larger;
  }
}

/** A new array of zeros. */
export function cells<T>(capacity: i32): Cells<T> {
  const block = allocate(HEADER + (u64(u32(capacity)) << alignof<T>()));
  store<i32>(block, capacity);
  return changetype<Cells<T>>(block + HEADER);
}

export type Ints = Cells<i32>;
export type Longs = Cells<u64>;

export function ints(capacity: i32): Ints {
  return cells<i32>(capacity);
}

export function longs(capacity: i32): Longs {
  return cells<u64>(capacity);
}

/** The numbers from 0 to before `size`. */
export function range(size: i32): Ints {
  const numbers = ints(size);
  for (let i = 0; i < size; i++) numbers[i] = i;
  return numbers;
}

/** A growing list. The host reads its two fields. */
@unmanaged
export class IntList {
  items: Ints = ints(16);
  length: i32 = 0;

  @inline
  push(item: i32): void {
    this.items = this.items.grownTo(this.length + 1);
    this.items[this.length++] = item;
  }
}

export function intList(): IntList {
  return new IntList();
}
