import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { PartiallyOrderedSet, StandardPosets } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import { BinaryTable, ConceptTable, LineDiagram, NestedDiagram, RuleTable } from '@hassekit/render';
import {
  distanceToSegment,
  crossingCount,
  nestingOf,
  slopeCount,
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
import { AWKWARD, textsOf } from './svg.js';

const point = ({ x, y }) => [x, y] as const;
function flawsOf({ nodes, edges }: Scene) {
  const boxes = nodes.flatMap(({ x, y, radius, boxes }) =>
    [
      ...Object.values(boxes),
      { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius },
    ].map((box) => ({ ...box, x: box.x + x, y: box.y + y })),
  );
  return {
    inverted: edges.filter(([lower, upper]) => nodes[lower].y <= nodes[upper].y),
    pierced: edges.filter((edge) =>
      nodes.some(
        (node, i) =>
          !edge.includes(i) &&
          distanceToSegment(point(node), point(nodes[edge[0]]), point(nodes[edge[1]])) <=
            node.radius,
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
        expect(flawsOf(sceneOf(hasseOf(masks), masks.map(textFor), { layout }))).toEqual(NONE),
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
          { layout },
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
      const lattice = ConceptLattice.fromContext(FormalContext.fromObjects({ [name]: [name] }));
      const lines = textsOf(new LineDiagram(lattice).toSVG()).map(({ text }) => text);
      expect(lines.join('')).toBe(name + name);
    }
  });

  it('wraps long names, and counts the objects that do not fit', () => {
    const question = 'How satisfied are you with the opening hours of the library in your town?';
    const people = Array.from({ length: 30 }, (_, i) => [`respondent ${i}`, [question]] as const);
    const svg = new LineDiagram(
      ConceptLattice.fromContext(FormalContext.fromObjects(people)),
    ).toSVG();
    const lines = textsOf(svg).map(({ text }) => text);
    expect(lines.join(' ')).toBe(`${question} respondent 0 respondent 1 respondent 2 and 27 more`);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(30);
  });

  it('keeps the offsets of labels that it is given, and draws the same from its own', () => {
    const first = new LineDiagram(divisors);
    const { positions, labelOffsets } = first;
    expect(new LineDiagram(divisors, { positions, labelOffsets }).toSVG()).toBe(first.toSVG());
    const moved = new LineDiagram(divisors, {
      positions,
      labelOffsets: labelOffsets.with(2, { above: [90, 5] }),
    });
    expect(moved.labelOffsets[2]).toEqual({ above: [90, 5] });
    expect(moved.toSVG()).toContain('stroke-dasharray');
    expect(() => new LineDiagram(divisors, { labelOffsets: [{ above: [1, 2] }] })).toThrow(
      'each of the 6',
    );
  });

  it('has the looks that papers need', () => {
    const lattice = ConceptLattice.fromContext(
      FormalContext.fromObjects({ a: ['x'], b: ['x'], c: ['y'] }),
    );
    const svg = new LineDiagram(lattice, {
      blackAndWhite: true,
      fontSize: 20,
      sizeByCount: true,
    }).toSVG();
    expect(svg.match(/"#\w{6}"/g)?.filter((colour) => !/#(..)\1\1/.test(colour))).toEqual([]);
    expect(svg).toContain('font-size="20"');
    const areas = [...new Set(svg.match(/(?<=<circle r=")[\d.]+/g))].map((r) =>
      Math.round(Number(r) ** 2),
    );
    expect(areas).toEqual([225, 153, 81, 9]);
    expect(() => new LineDiagram(divisors, { sizeByCount: true })).toThrow('Only concepts');
    expect(() => new LineDiagram(divisors, { fontSize: 0 })).toThrow('font size');
  });

  it('becomes a PNG, and tells of the characters that no font has', async () => {
    const onMissingGlyphs = jest.fn();
    const png = await toPNG(
      new LineDiagram(PartiallyOrderedSet.fromPairs([['aЖΩ', 'b\u{3134a}']])),
      { onMissingGlyphs },
    );
    expect(Buffer.from(png).toString('latin1', 1, 4)).toBe('PNG');
    expect(onMissingGlyphs.mock.calls).toEqual([[['\u{3134a}']]]);
  });
});

describe('the default layout', () => {
  const scoresOf = (poset) => {
    const { nodes, edges } = sceneOf(
      poset[NUMBERING]().hasse,
      [...poset].map(() => textFor(0)),
      { layout: 'auto' },
    );
    const points = nodes.map(point);
    const ways = edges.map(([a, b]) => `${nodes[a].x - nodes[b].x} ${nodes[a].y - nodes[b].y}`);
    return {
      crossings: crossingCount(points, edges),
      slopes: slopeCount(points, edges),
      ways: new Set(ways).size,
    };
  };

  it('draws a planar lattice with no crossing', () =>
    fc.assert(
      fc.property(fc.shuffledSubarray([...Array(7).keys()], { minLength: 2 }), (shuffled) => {
        // An order of dimension 2 has a completion of dimension 2.
        const below = (i) => shuffled.filter((other, j) => j >= i && other >= shuffled[i]);
        const lattice = ConceptLattice.fromContext(
          FormalContext.fromObjects(shuffled.map((x, i) => [x, below(i)] as const)),
        );
        expect(scoresOf(lattice).crossings).toBe(0);
      }),
      { numRuns: 60 },
    ));

  it('draws a product with one vector for each edge of a factor', () => {
    expect(scoresOf(StandardPosets.boolean(3))).toEqual({ crossings: 2, slopes: 3, ways: 3 });
    expect(scoresOf(StandardPosets.boolean(4))).toMatchObject({ slopes: 4, ways: 4 });
    expect(
      scoresOf(StandardPosets.pentagon().product(StandardPosets.chain(2))).ways,
    ).toBeLessThanOrEqual(6);
  });
});

describe('a nested diagram', () => {
  const contexts = fc
    .nat()
    .map((seed) => FormalContext.random({ objects: 6, attributes: 5, density: 0.5, seed }));

  it('has a taken place for each concept, and names each object once', () =>
    fc.assert(
      fc.property(contexts, (context) => {
        const { scene, places } = nestingOf(context, [...context.attributes].slice(0, 2), {});
        const taken = places.filter((_, node) => !scene.nodes[node].role);
        expect(taken.map(({ intent }) => String(intent.toSorted())).sort()).toEqual(
          Array.from(context.concepts(), ({ intent }) => String([...intent].sort())).sort(),
        );
        const names = scene.nodes.flatMap(({ below }) => below.flatMap((line) => line.split(', ')));
        expect(names.sort()).toEqual([...context.objects].sort());
      }),
      { numRuns: 8 },
    ));

  it('needs two parts, and keeps to its limit', () => {
    const context = FormalContext.fromObjects({ a: ['x'], b: ['y'], c: ['z'] });
    expect(() => new NestedDiagram(context, ['x', 'y', 'z'])).toThrow('left for the inside');
    expect(() => new NestedDiagram(context, ['w'])).toThrow('"w"');
    expect(() => new NestedDiagram(context, ['x'], { limit: 7 })).toThrow('2 × 4 places');
  });
});

describeWith('pdflatex')('LaTeX', () => {
  const folder = scratchFolder();
  function compiled(parts: string[]) {
    writeFileSync(
      join(folder, 'all.tex'),
      `\\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{tikz,longtable}\\begin{document}\n${parts.join('\n')}\\end{document}`,
    );
    return spawnSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'all.tex'], {
      cwd: folder,
      encoding: 'utf8',
    });
  }

  it('compiles, with awkward names', () => {
    const names = [...AWKWARD.slice(0, -1), 'α ≤ 中', '\\input{missing}'];
    const context = FormalContext.fromObjects(
      names.map((name, i) => [name, names.slice(i, i + 3)] as const),
    );
    const lattice = ConceptLattice.fromContext(context);
    const caption = names.join(' ');
    const parts = [
      new LineDiagram(lattice).toTikZ({ caption }),
      new NestedDiagram(
        context.subcontext({ attributes: names.slice(0, 4) }),
        names.slice(0, 2),
      ).toTikZ(),
      new BinaryTable(context).toLaTeX({ caption }),
      new RuleTable(new CanonicalBasis(context)).toLaTeX(),
      ...[{}, { columns: 2, numbered: false }, { columns: 3, align: false, caption }].map(
        (options) => new ConceptTable(lattice).toLaTeXList(options),
      ),
    ];
    const { status, stdout } = compiled(parts);
    expect([status, stdout.match(/^!.*/m)]).toEqual([0, null]);
  });

  it('keeps a tall table on its pages, and shrinks labels with their picture', () => {
    const rows = Array.from({ length: 300 }, (_, i) => [`object ${i}`, [`a${i % 2}`]] as const);
    const lattice = ConceptLattice.fromContext(FormalContext.fromObjects(rows));
    const table = new ConceptTable(lattice, { allIndividuals: true });
    const small = `\\sbox0{${new LineDiagram(lattice).toTikZ({ width: 1 }).trim()}}\\typeout{width \\the\\wd0}`;
    const { stdout } = compiled([table.toLaTeX(), table.toLaTeXList(), small]);
    expect(stdout).not.toMatch(/Overfull \\vbox|Font Warning/);
    expect(Number(/width ([\d.]+)pt/.exec(stdout)?.[1])).toBeLessThan(28.45);
  });
});
