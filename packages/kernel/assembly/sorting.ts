import { Ints } from './memory';

/** Sorts `items` from `start` to before `end`, in O(n log n) and no further memory. */
export function heapSort(items: Ints, start: i32, end: i32): void {
  const heap = changetype<Ints>(items.address(start));
  const count = end - start;
  for (let root = (count >> 1) - 1; root >= 0; root--) sink(heap, root, count, heap[root]);
  for (let last = count - 1; last > 0; last--) {
    const item = heap[last];
    heap[last] = heap[0];
    sink(heap, 0, last, item);
  }
}

/** Puts `item` at `root`, or as far below as it belongs. */
function sink(heap: Ints, root: i32, count: i32, item: i32): void {
  for (let child = 2 * root + 1; child < count; child = 2 * root + 1) {
    if (child + 1 < count && heap[child + 1] > heap[child]) child++;
    if (heap[child] <= item) break;
    heap[root] = heap[child];
    root = child;
  }
  heap[root] = item;
}
