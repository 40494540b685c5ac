import { hassekit } from './command.js';

const TABLE = 'name,size,flies,swims\nduck,small,x,x\nowl,small,x,\nseal,large,,x\n';

describe('--nest', () => {
  it('takes a column for all its attributes', () => {
    const { stdout } = hassekit('lattice - --nest size --to svg', TABLE);
    expect(
      ['frame', 'node', 'vacant'].map((role) => stdout.split(`class="${role}"`).length - 1),
    ).toEqual([4, 6, 10]);
  });

  it('is stored in a study', () => {
    const study = hassekit('convert - --nest size --to study', TABLE).stdout;
    expect(hassekit('lattice - --to svg', study).stdout).toContain('class="frame"');
  });

  it('goes with pictures of whole lattices only', () => {
    expect(hassekit('lattice - --nest size', TABLE).stderr).toContain('Write svg, png or tikz');
    expect(hassekit('lattice - --nest size --min-support 2 --to svg', TABLE).stderr).toContain(
      'does not go with --min-support',
    );
  });
});

it("keeps a study's offsets of labels", () => {
  const study = JSON.parse(hassekit('convert - --to study', TABLE).stdout);
  study.choices.positions = [
    { intent: ['swims'], position: [0, 0], labelOffsets: { above: [-200, 0] } },
  ];
  const again = hassekit('convert - --to study', JSON.stringify(study)).stdout;
  expect(hassekit('lattice - --to svg', again).stdout).toMatch(/<text x="-200" [^>]*>swims</);
});

it('warns of the characters that pdflatex lacks', () => {
  for (const command of ['lattice - --to tikz', 'concepts - --to latex']) {
    expect(hassekit(command, TABLE.replace('owl', '鴞')).stderr).toContain('pdflatex has no 鴞');
    expect(hassekit(command, TABLE).stderr).not.toContain('pdflatex');
  }
});
