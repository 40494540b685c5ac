// Finds the functional dependencies of a database table, its keys, and what breaks Boyce-Codd form.
import { FormalContext } from '@hassekit/concepts';
import { CanonicalBasis, SimplifiedBasis } from '@hassekit/rules';

const columns = ['order', 'item', 'customer', 'city', 'price'];
const rows = [
  [1, 'pen', 'c1', 'Oslo', 2],
  [1, 'ink', 'c1', 'Oslo', 5],
  [2, 'pen', 'c2', 'Oslo', 2],
  [3, 'pad', 'c1', 'Oslo', 5],
  [3, 'pen', 'c1', 'Oslo', 2],
  [3, 'ink', 'c1', 'Oslo', 5],
  [4, 'pen', 'c3', 'Rome', 2],
  [4, 'pad', 'c3', 'Rome', 5],
];

// A dependency holds in the table exactly when it is a rule among the columns that two rows agree on.
const agreements = rows.flatMap((a, i) =>
  rows.slice(0, i).map((b) => columns.filter((_, c) => a[c] === b[c])),
);
const context = FormalContext.fromObjects(agreements.entries(), columns);
const dependencies = new SimplifiedBasis(new CanonicalBasis(context), { steps: ['simp', 'rsimp'] });

console.log(`Keys: ${[...dependencies.minimalKeys()].join(', ')}`);
for (const rule of dependencies) {
  const isKey = dependencies.close(rule.premises).size === columns.length;
  console.log(`${rule}${isKey ? '' : ' (its left side is no key)'}`);
}

//> Keys: {order, item}
//> customer -> city (its left side is no key)
//> item -> price (its left side is no key)
//> order -> customer (its left side is no key)
