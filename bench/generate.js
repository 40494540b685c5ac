// Seeded tables for a run that is pointed at no data.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mix } from '@hassekit/set/internal';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Writes the tables into `folder`, and returns their paths. */
export function generate(folder) {
  let state = 0;
  const random = () => (mix(state++) >>> 0) / 2 ** 32;
  const tables = {
    'random-150x36.dat': times(150, () => times(36, (m) => m).filter(() => random() < 0.4)),
    'survey-3000x12.dat': times(3000, () =>
      times(12, (q) => 3 * q + Math.floor(3 * random() ** 3)),
    ),
    'baskets-3000x80.dat': times(3000, () => [
      ...new Set(times(6, () => Math.floor(80 * random() ** 2))),
    ]),
    'prod2-3000.txt': times(3000, () => times(2, () => Math.floor(1e6 * random()))),
    'div-3000.txt': times(3000, (i) => [i + 1]),
    'graded-100x15.csv': [
      [['name', ...times(15, (m) => `m${m}`)].join()],
      ...times(100, (g) => [
        [`g${g}`, ...times(15, () => Math.floor(5 * random() ** 2) / 4)].join(),
      ]),
    ],
  };
  return Object.entries(tables).map(([name, rows]) => {
    writeFileSync(join(folder, name), rows.map((row) => `${row.join(' ')}\n`).join(''));
    return join(folder, name);
  });
}
