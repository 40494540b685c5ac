import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { HasseDiagram } from '@hassekit/render';
import { InputError } from '@hassekit/set';
import { AWKWARD, textsOf, wordsOf } from './svg.js';

const labelsOf = (poset, labels?) => wordsOf(new HasseDiagram(poset, { labels }));
const latticeOf = (rows) => ConceptLattice.fromContext(FormalContext.fromObjects(rows));

class Antichain extends AbstractPartiallyOrderedSet<string> {
  constructor(readonly names: string[]) {
    super();
  }
  [Symbol.iterator]() {
    return this.names.values();
  }
  isLessOrEqual(a: string, b: string) {
    return a === b;
  }
}

describe('HasseDiagram', () => {
  const birds = latticeOf({ duck: ['flies', 'swims'], owl: ['flies'] });

  it.each([
    ['reduced', ['duck', 'flies', 'owl', 'swims']],
    ['full', ['duck', 'duck', 'flies', 'flies', 'owl', 'swims']],
    ['attributes', ['1', '2', 'flies', 'swims']],
    ['none', []],
  ])('has %s labels', async (mode, labels) => expect(await labelsOf(birds, mode)).toEqual(labels));

  it('draws the greater concept higher, with an edge for each cover', async () => {
    const svg = await new HasseDiagram(birds).toSVG();
    const heights = textsOf(svg).sort((a, b) => a.y - b.y);
    expect(heights.map(({ text }) => text)).toEqual(['flies', 'owl', 'swims', 'duck']);
    expect(svg.match(/class="edge"/g)).toHaveLength(1);
  });

  it.each(AWKWARD.map((name, i) => [i, name]))('keeps awkward name %i as text', async (_, name) => {
    expect(await labelsOf(latticeOf({ [name]: [name] }))).toEqual([name, name]);
    expect(await labelsOf(new Antichain([name]))).toEqual([name]);
  });

  it('spells out control characters, and survives empty names', async () => {
    expect(await labelsOf(latticeOf({ 'a\x1b\n': [''] }))).toEqual([' ', 'a\\u001b\\n']);
    expect(await labelsOf(new Antichain(['a\n\nb', '']))).toEqual([' ', 'a', 'b']);
  });

  it('refuses what it cannot draw', () => {
    expect(() => new HasseDiagram([] as any)).toThrow(InputError);
    expect(() => new HasseDiagram(birds, { labels: 'all' as any })).toThrow('reduced, full');
  });
});
