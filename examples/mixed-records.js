// Finds a few readable groups in records with numbers and categories, led by the entropy of a class.
// Usage: node examples/mixed-records.js [FILE CLASS], for a CSV file without quotes and one of its columns.
import { readFileSync } from 'node:fs';
import {
  ConceptLattice,
  LimitFilter,
  Measure,
  Population,
  SelectionFilter,
} from '@hassekit/concepts';
import {
  CategoryDescription,
  CategoryStrategy,
  IntervalDescription,
  QuantileStrategy,
} from '@hassekit/patterns';

const [file = new URL('planets-measured.csv', import.meta.url), classField = 'kind'] =
  process.argv.slice(2);
const [fields, ...rows] = readFileSync(file, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const parse = (cell) =>
  cell === '' || cell === 'NA' ? undefined : Number.isNaN(Number(cell)) ? cell : Number(cell);
const records = rows.map((cells) =>
  Object.fromEntries(fields.map((field, i) => [field, parse(cells[i])])),
);

const features = fields.filter((field) => field !== classField && field !== 'name');
const isNumeric = (field) => records.every((record) => typeof record[field] !== 'string');
const descriptions = features.map((f) =>
  isNumeric(f) ? new IntervalDescription(f) : new CategoryDescription(f),
);
const cuts = features.map((f) =>
  isNumeric(f) ? new QuantileStrategy(f, 20) : new CategoryStrategy(f),
);

// Of the cuts that lower the class entropy by 0.2 bits, take the best two: the two sides of one.
const gain = Measure.informationGain((record) => record[classField]);
const strategy = new SelectionFilter([new LimitFilter(cuts, gain, { min: 0.2 })], gain, {
  count: 2,
});

const numbers = new Map();
for (const { concept, parents, selectors } of ConceptLattice.discover(
  Population.from(records),
  descriptions,
  [strategy],
)) {
  const counts = new Map();
  for (const key of concept)
    counts.set(records[key][classField], (counts.get(records[key][classField]) ?? 0) + 1);
  const classes = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${count} ${name}`);
  const origin = parents.map((parent) => `#${numbers.get(parent)}`).join(' and ') || 'everyone';
  const cut = selectors.length > 0 ? ` with ${selectors[0]}` : '';
  console.log(`#${numbers.size} ${origin}${cut}: ${classes.join(', ') || 'nobody'}`);
  numbers.set(concept, numbers.size);
}

//> #0 everyone: 4 rocky, 2 gas giant, 2 ice giant
//> #1 #0 with radius_km <= 6371: 4 rocky
//> #2 #0 with radius_km >= 24622: 2 gas giant, 2 ice giant
//> #3 #2 with radius_km <= 25362: 2 ice giant
//> #4 #2 with radius_km >= 58232: 2 gas giant
//> #5 #1 and #3 and #4: nobody
