// node bench/accuracy.js FILE.arff…
// Explains each file's last column on two of three fixed folds, and tries the rules on the third.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Study } from '@hassekit/analysis';

const FOLDS = [0, 1, 2];
const foldOf = (row) => Math.floor(3 * ((0.618034 * row) % 1));
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

async function scoresOf(text) {
  const [head, body] = text.split(/^@data.*$/im);
  const lines = body.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('%'));
  const { columns } = (await Study.read(text)).table;
  const target = columns.at(-1).name;
  const cells = columns.map((column) => column.cells());
  const records = lines.map((_, row) =>
    Object.fromEntries(columns.map(({ name }, i) => [name, cells[i][row]])),
  );
  return Promise.all(
    FOLDS.map(async (fold) => {
      const seen = lines.filter((_, row) => foldOf(row) !== fold);
      const explanation = (
        await Study.read(`${head}@data\n${seen.join('\n')}`, { target })
      ).explanation();
      const unseen = records.filter((_, row) => foldOf(row) === fold);
      return {
        right: mean(unseen.map((record) => 100 * (explanation.predict(record) === record[target]))),
        conditions: explanation.rules.flatMap((rule) => rule.conditions).length,
      };
    }),
  );
}

function print(name, scores) {
  const cells = ['right', 'conditions'].map((key) =>
    mean(scores.map((score) => score[key]))
      .toFixed(1)
      .padStart(11),
  );
  console.log(name.padEnd(20) + cells.join(''));
}

console.log(`${'table'.padEnd(20)}    % right conditions`);
const all = [];
for (const file of process.argv.slice(2)) {
  const scores = await scoresOf(readFileSync(file, 'utf8'));
  print(basename(file), scores);
  all.push(...scores);
}
print('mean', all);
