// Ranks flats by rent, size and distance at once, with no weights. The flats are made up.
// The same at the command line: hassekit order flats.csv --by "rent=low,rooms=high,minutes to town=low" --ranks
import { readFileSync } from 'node:fs';
import { dominance, Study } from '@hassekit/analysis';
import { Ranks } from '@hassekit/poset';

const { table } = await Study.read(readFileSync(new URL('flats.csv', import.meta.url)));
const { poset, leftOut } = dominance(table, {
  rent: 'low',
  rooms: 'high',
  'minutes to town': 'low',
});
const ranks = new Ranks(poset);

console.log(`Beaten by none: ${poset.top}. Left out: ${leftOut}.`);
for (const flat of [...poset].sort((a, b) => ranks.averageOf(b) - ranks.averageOf(a)))
  console.log(ranks.averageOf(flat).toFixed(2), flat);
console.log(
  `The terrace ranks below the mill in ${(100 * ranks.probabilityBefore('terrace', 'mill')).toFixed(0)}% of ${ranks.count} rankings.`,
);

//> Beaten by none: {attic, canal, corner = garden, mill, station}. Left out: tower.
//> 5.33 attic
//> 5.33 canal
//> 4.00 corner = garden
//> 4.00 mill
//> 4.00 station
//> 2.67 basement
//> 2.67 terrace
//> The terrace ranks below the mill in 67% of 1260 rankings.
