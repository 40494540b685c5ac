// Draws a table's lattice as SVG, and prints the number of nodes in the picture.
import { ConceptLattice } from '@hassekit/concepts';
import { readContextFile } from '@hassekit/io/node';
import { LineDiagram } from '@hassekit/render';

const { context } = await readContextFile(process.argv[2]);
const svg = new LineDiagram(ConceptLattice.fromContext(context)).toSVG();
console.log(String(svg.match(/class="node"/g).length));
