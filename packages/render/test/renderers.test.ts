import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { PartiallyOrderedMap } from '@hassekit/pomap';
import { PartiallyOrderedSet, PartialOrder } from '@hassekit/poset';
import { BinaryRelation } from '@hassekit/relational';
import * as render from '@hassekit/render';
import { CanonicalBasis } from '@hassekit/rules';
import { wordsOf } from './svg.js';

const chain = new PartiallyOrderedSet([1, 2, 4], PartialOrder.divisibility);
const context = FormalContext.fromObjects({ duck: ['flies', 'swims'], owl: ['flies'], emu: [] });
const lattice = ConceptLattice.fromContext(context);

describe('renderers', () => {
  it('are told of every node and edge, and what they return stays a value', async () => {
    const heard: unknown[] = [];
    class Graph extends render.HasseDiagramRenderer<number> {
      addSource(element, { index }) {
        heard.push([element, index]);
      }
      addEdge(lower, upper) {
        heard.push(`${lower}<${upper}`);
      }
    }
    const diagram = new render.HasseDiagram(chain, {
      graphRenderer: new Graph(),
      domainRenderer: {
        attributes: (n, { successors }) => ({
          label: `${n} under ${successors}`,
          shape: 'box]; evil [label=x',
        }),
      },
      edgeRenderer: { attributes: (lower, upper) => ({ label: `×${upper / lower}` }) },
    });
    expect(await wordsOf(diagram)).toEqual([
      '1 under {2}',
      '2 under {4}',
      '4 under {}',
      '×2',
      '×2',
    ]);
    expect(heard).toEqual([[4, 0], [2, 1], [1, 2], '2<4', '1<2']);
  });

  it.each([{ colour: 'red' }, { rankdir: 'LR' }, { width: [] }, 'red'])(
    'get a clear error for %j',
    (attributes: any) => {
      expect(
        () =>
          new render.HasseDiagram(chain, { domainRenderer: { attributes: () => attributes } })
            .source,
      ).toThrow(/renderer|attribute width/);
    },
  );

  it('may give any attribute of Graphviz, and any number', async () => {
    const svg = await new render.HasseDiagram(chain, {
      domainRenderer: { attributes: () => ({ class: 'a "b"', comment: 'c', penwidth: 1e-7 }) },
      graphRenderer: { attributes: () => ({ newrank: true }) },
    }).toSVG();
    expect(svg).toContain('class="node a &quot;b&quot;"');
  });

  it('colour what is new at a concept', async () => {
    const domainRenderer = new render.ConceptRenderer({
      generatorColor: '#123456',
      joinIrreducible: true,
    });
    const diagram = new render.HasseDiagram(lattice, { domainRenderer });
    expect(await wordsOf(diagram)).toEqual([
      '$0: #3 ∨',
      '$1: #2 ∨',
      '$2: #1',
      'duck',
      'emu',
      'flies',
      'owl',
      'swims',
    ]);
    expect([diagram.source.match(/#123456">\w+/g), diagram.source.match(/#729fcf">\w+/g)]).toEqual([
      ['#123456">flies', '#123456">swims'],
      null,
    ]);
    const pruned = lattice.subposet([lattice.minimum]);
    expect(new render.HasseDiagram(pruned, { domainRenderer }).source).toContain('#729fcf">flies');
  });
});

describe('the other diagrams', () => {
  it('grow step by step', async () => {
    expect(await Promise.all([...new render.IterativeDiagram(chain)].map(wordsOf))).toEqual([
      ['4'],
      ['2', '4'],
      ['1', '2', '4'],
    ]);
    const diagram = new render.DynamicDiagram<string>().step('top').step('low', ['top']);
    expect([
      diagram.body.at(-1),
      diagram.source.includes('#ad7fa8'),
      diagram.finish().source.includes('#ad7fa8'),
    ]).toEqual(['"n0" -> "n1";', true, false]);
  });

  it('show relations and maps, also in a notebook', async () => {
    expect(
      await wordsOf(new render.SagittalDiagram(new BinaryRelation([[1, 1]], { coDomain: [2] }))),
    ).toEqual(['1', '1', '2']);
    const diagram = new render.MapDiagram(
      PartiallyOrderedMap.from(
        [
          [2, 'a'],
          [4, 'b'],
        ],
        PartialOrder.divisibility,
      ),
    );
    expect(await wordsOf(diagram)).toEqual(['2', '4', 'a', 'b']);
    expect(await diagram[Symbol.for('Jupyter.display')]()).toEqual({
      'image/svg+xml': await diagram.toSVG(),
    });
  });
});

it('tables list crosses, concepts and rules', () => {
  expect(
    String(
      new render.BinaryTable(context, { domainRenderer: { render: (name, i) => `${i}:${name}` } }),
    ),
  ).toBe('        flies  swims\n0:duck      ×      ×\n1:owl       ×\n2:emu\n');
  expect(new render.ConceptTable(lattice, { allPredicates: true }).toCSV()).toBe(
    'concept,new individuals,intent\n0,emu,\n1,owl,flies\n2,duck,"flies, swims"\n',
  );
  expect(new render.RuleTable(new CanonicalBasis(context)).toMarkdown()).toContain(
    '| swims | flies | 33.3% | 100% |',
  );
  expect([...new render.RuleTable(new CanonicalBasis(context), { support: 0.5 }).rows]).toEqual([]);
  expect(new render.BinaryTable(new BinaryRelation([['<b>', 1]])).toHTML()).toContain(
    '&#60;b&#62;',
  );
});
