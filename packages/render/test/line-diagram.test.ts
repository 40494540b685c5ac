import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { PartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import { BinaryTable, ConceptTable, LineDiagram, RuleTable } from '@hassekit/render';
import {
  distanceToSegment,
  labelBox,
  LAYOUTS,
  type Scene,
  sceneOf,
} from '@hassekit/render/internal';
import { toPNG } from '@hassekit/render/node';
import { CanonicalBasis } from '@hassekit/rules';
import fc from 'fast-check';
import { describeWith } from '../../../tools/test/tools.js';
import { scratchFolder } from '../../cli/test/command.js';
import { maskLists, within } from '../../poset/test/contract.js';
import { AWKWARD, wordsOf } from './svg.js';

const point = ({ x, y }) => [x, y] as const;
function flawsOf({ nodes, edges, radius }: Scene) {
  const boxes = nodes.flatMap((node) =>
    [
      labelBox(node, 'above', radius),
      labelBox(node, 'below', radius),
      { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius },
    ].flatMap((box) => (box ? [{ ...box, x: box.x + node.x, y: box.y + node.y }] : [])),
  );
  return {
    inverted: edges.filter(([lower, upper]) => nodes[lower].y <= nodes[upper].y),
    pierced: edges.filter((edge) =>
      nodes.some(
        (node, i) =>
          !edge.includes(i) &&
          distanceToSegment(point(node), point(nodes[edge[0]]), point(nodes[edge[1]])) <= radius,
      ),
    ),
    covered: boxes.filter((a, i) =>
      boxes
        .slice(0, i)
        .some(
          (b) =>
            a.x < b.x + b.width &&
            b.x < a.x + a.width &&
            a.y < b.y + b.height &&
            b.y < a.y + a.height,
        ),
    ),
  };
}
const NONE = { inverted: [], pierced: [], covered: [] };
const textFor = (seed: number) => ({
  above: Array(seed % 3).fill('m'.repeat(seed % 11)),
  below: Array(seed % 2).fill('object'),
});
const hasseOf = (masks: number[]) => new PartiallyOrderedSet(masks, within)[NUMBERING]().hasse;

describe.each(LAYOUTS)('the %s layout', (layout) => {
  it('puts greater higher, pierces no node and covers no label', () => {
    fc.assert(
      fc.property(maskLists(22, 6), (masks) =>
        expect(flawsOf(sceneOf(hasseOf(masks), masks.map(textFor), layout))).toEqual(NONE),
      ),
      { numRuns: 20 },
    );
  });

  it('does so for a lattice of some hundred concepts', () => {
    const { hasse } = ConceptLattice.fromContext(
      FormalContext.random({ objects: 30, attributes: 14, density: 0.42 }),
    )[NUMBERING]();
    expect(hasse.size).toBeGreaterThan(150);
    expect(
      flawsOf(
        sceneOf(
          hasse,
          Array.from({ length: hasse.size }, () => textFor(0)),
          layout,
        ),
      ),
    ).toEqual(NONE);
  });
});

describe('LineDiagram', () => {
  const divisors = new PartiallyOrderedSet([1, 2, 3, 4, 6, 12], (a, b) => b % a === 0);

  it('fits new nodes between those that keep their places', () => {
    fc.assert(
      fc.property(maskLists(16), fc.func(fc.boolean()), (masks, isKept) => {
        const poset = new PartiallyOrderedSet(masks, within);
        const positions = new LineDiagram(poset).positions.map((place, i) =>
          isKept(i) ? place : undefined,
        );
        expect(new LineDiagram(poset, { positions }).positions).toEqual(
          positions.map((place) => place ?? expect.anything()),
        );
      }),
      { numRuns: 40 },
    );
    expect(
      () => new LineDiagram(divisors, { positions: new LineDiagram(divisors).positions.reverse() }),
    ).toThrow('must put');
  });

  it("keeps users' text as text", async () => {
    for (const name of AWKWARD) {
      expect(
        await wordsOf(
          new LineDiagram(
            ConceptLattice.fromContext(FormalContext.fromObjects({ [name]: [name] })),
          ),
        ),
      ).toEqual([name, name]);
    }
  });

  it('becomes a PNG', async () =>
    expect(Buffer.from(await toPNG(new LineDiagram(divisors))).toString('latin1', 1, 4)).toBe(
      'PNG',
    ));
});

describeWith('pdflatex')('LaTeX', () => {
  const folder = scratchFolder();

  it('compiles, with awkward names', () => {
    const names = [...AWKWARD.slice(0, -1), 'α ≤ 中', '\\input{missing}'];
    const context = FormalContext.fromObjects(
      names.map((name, i) => [name, names.slice(i, i + 3)] as const),
    );
    const lattice = ConceptLattice.fromContext(context);
    const caption = names.join(' ');
    const parts = [
      new LineDiagram(lattice).toTikZ({ caption }),
      new BinaryTable(context).toLaTeX({ caption }),
      new RuleTable(new CanonicalBasis(context)).toLaTeX(),
      ...[{}, { columns: 2, numbered: false }, { columns: 3, align: false, caption }].map(
        (options) => new ConceptTable(lattice).toLaTeXList(options),
      ),
    ];
    writeFileSync(
      join(folder, 'all.tex'),
      `\\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{tikz,longtable}\\begin{document}\n${parts.join('\n')}\\end{document}`,
    );
    const { status, stdout } = spawnSync(
      'pdflatex',
      ['-halt-on-error', '-no-shell-escape', 'all.tex'],
      { cwd: folder, encoding: 'utf8' },
    );
    expect([status, stdout.match(/^!.*/m)]).toEqual([0, null]);
  });
});
