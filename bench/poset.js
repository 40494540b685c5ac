// Usage: node poset.js poset|map FILE. A line of FILE is a whole number, under divisibility, or a
// point, under the product order. Prints the number of edges, and then that of comparisons.
import { readFileSync } from 'node:fs';

const [kind, file] = process.argv.slice(2);
const lines = readFileSync(file, 'utf8').trim().split('\n');
const points = lines.map((line) => line.trim().split(/\s+/).map(Number));
const isDivisibility = points[0].length === 1;
const keys = isDivisibility ? points.flat() : points;

let comparisons = 0;
function divides(a, b) {
  comparisons++;
  return b % a === 0;
}
function dominated(a, b) {
  comparisons++;
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}
const order = isDivisibility ? divides : dominated;

let edges = 0;
if (kind === 'poset') {
  const { PartiallyOrderedSet } = await import('@hassekit/poset');
  edges = new PartiallyOrderedSet(keys, order).cover.size;
} else {
  const { PartiallyOrderedMap } = await import('@hassekit/pomap');
  let map = PartiallyOrderedMap.empty(order);
  for (const key of keys) map = map.set(key, true);
  for (const node of map.nodes()) edges += node.successors.length;
}
console.log(`${edges} (${comparisons} comparisons)`);
