// Scores the default drawing of each table's lattice against the layered one, from their SVG.
import { basename } from 'node:path';
import { ConceptLattice } from '@hassekit/concepts';
import { readContextFile } from '@hassekit/io/node';
import { LineDiagram } from '@hassekit/render';
import { crossingCount, slopeCount, touches } from '@hassekit/render/internal';

/** The numbers of concepts for which a drawing is scored. */
const SIZES = { least: 10, most: 50 };

const numbersIn = (text, pattern) =>
  Array.from(text.matchAll(pattern), (match) => match.slice(1).map(Number));

function scoresOf(lattice, layout) {
  const start = performance.now();
  const svg = new LineDiagram(lattice, { layout }).toSVG();
  const seconds = (performance.now() - start) / 1000;
  const segments = numbersIn(svg, /x1="(.*?)" y1="(.*?)" x2="(.*?)" y2="(.*?)"/g).map(
    ([x1, y1, x2, y2]) => [
      [x1, y1],
      [x2, y2],
    ],
  );
  const boxes = svg
    .split('class="node"')
    .slice(1)
    .flatMap((node) => {
      const [[dx, dy]] = numbersIn(node, /translate\((\S+) (\S+)\)/g);
      return numbersIn(node, /<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/g).map(
        ([x, y, width, height]) => ({ x: x + dx, y: y + dy, width, height }),
      );
    });
  const [points, edges] = [segments.flat(), segments.map((_, i) => [2 * i, 2 * i + 1])];
  return {
    crossings: crossingCount(points, edges),
    slopes: slopeCount(points, edges),
    labels: boxes.length,
    touched: boxes.filter((box) => segments.some((segment) => touches(box, segment))).length,
    seconds,
  };
}

async function latticeOf(file) {
  try {
    const { context } = await readContextFile(file);
    return ConceptLattice.fromContext(context, { limit: SIZES.most });
  } catch (error) {
    if (error.name !== 'LimitError') console.error(`Left out: ${basename(file)}: ${error.message}`);
  }
}

export async function scoreDrawings(files) {
  const rows = [];
  for (const file of files) {
    const lattice = await latticeOf(file);
    if (!lattice || lattice.size < SIZES.least) continue;
    rows.push({
      file,
      size: lattice.size,
      auto: scoresOf(lattice),
      layered: scoresOf(lattice, 'layered'),
    });
  }
  for (const { file, size, auto, layered } of rows)
    console.log(
      `${basename(file).padEnd(32)} ${size} concepts, crossings ${auto.crossings} / ${layered.crossings}, ` +
        `slopes ${auto.slopes} / ${layered.slopes}, touched ${auto.touched} of ${auto.labels}, ${auto.seconds.toFixed(2)} s`,
    );
  const sum = (layout, score) => rows.reduce((total, row) => total + row[layout][score], 0);
  const ratio = (score) => (sum('auto', score) / sum('layered', score)).toFixed(2);
  console.log(
    `\n${rows.length} tables. Against layered: ${ratio('crossings')} of the crossings and ${ratio('slopes')} of the slopes. ` +
      `An edge touches ${sum('auto', 'touched')} of ${sum('auto', 'labels')} labels.`,
  );
}
