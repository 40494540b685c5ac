// Orders packages by what they need: which build together, and what a change makes stale.
import { PartiallyOrderedSet } from '@hassekit/poset';

const needs = {
  app: ['http', 'db', 'log'],
  http: ['net', 'log'],
  db: ['net'],
  cli: ['log'],
  net: ['log'],
};
const pairs = Object.entries(needs).flatMap(([name, others]) =>
  others.map((other) => [other, name]),
);
const packages = PartiallyOrderedSet.fromPairs(pairs);

console.log(
  `Build in turn: ${packages
    .levels()
    .map((level) => level.join(' + '))
    .join(', ')}`,
);
console.log(`At most ${packages.width} can build at once.`);
console.log(`A change to net makes stale: ${packages.filter('net')}`);
for (const [lower, upper] of pairs)
  if (!packages.cover.has([lower, upper])) console.log(`${upper} gets ${lower} anyway.`);

//> Build in turn: log, cli + net, http + db, app
//> At most 3 can build at once.
//> A change to net makes stale: {app, http, db, net}
//> app gets log anyway.
//> http gets log anyway.
