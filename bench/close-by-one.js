// The baseline: Close-by-One (Kuznetsov, 1993) on bit columns, with no reduction and no pruning.
// Usage: node close-by-one.js FILE MIN_SUPPORT. Prints the number of concepts.
import { readContextFile } from '@hassekit/io/node';
import { allBits, areBitsWithin, bitsOf, countBits, intersectBits } from '@hassekit/set/internal';

const [file, minSupport] = process.argv.slice(2);
const { objects, columns } = await readColumns(file);

async function readColumns(path) {
  const { context } = await readContextFile(path);
  const columns = [...context.attributes]
    .map((attribute) => [...context.predecessors(attribute)].map((g) => context.objects.index(g)))
    .sort((a, b) => a.length - b.length)
    .map((column) => bitsOf(context.objects.size, column));
  return { objects: context.objects.size, columns };
}

/** The number of concepts from `extent` down that attributes from `first` on lead to. */
function count(extent, first) {
  if (countBits(extent) < Number(minSupport)) return 0;
  const outside = columns.map((column) => !areBitsWithin(extent, column));
  let total = 1;
  for (let added = first; added < columns.length; added++) {
    if (!outside[added]) continue;
    const child = extent.slice();
    intersectBits(child, columns[added]);
    let isCanonical = true;
    for (let m = 0; m < added && isCanonical; m++) {
      isCanonical = !(outside[m] && areBitsWithin(child, columns[m]));
    }
    if (isCanonical) total += count(child, added + 1);
  }
  return total;
}

console.log(count(allBits(objects), 0));
