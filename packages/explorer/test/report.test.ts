import { FormalContext } from '@hassekit/concepts';
import { createReport } from '@hassekit/explorer';
import { contextFrom, upTo } from '../../concepts/test/model.js';

describe('the report', () => {
  it('has its four parts', async () => {
    const { html, summary } = await createReport(
      FormalContext.fromObjects({ duck: ['flies', 'swims'], owl: ['flies'] }),
    );
    expect(summary).toBe('2 objects, 2 attributes, 2 concepts, 1 edge, 1 rule');
    expect([...html.matchAll(/<h2>(.*?)</g)].map((m) => m[1])).toEqual([
      'Diagram',
      'Cross table',
      'Concepts',
      'Rules',
    ]);
    expect(html.match(/×/g)).toHaveLength(3);
    expect(html).not.toContain('class="cut"');
  });

  it("keeps users' text as text", async () => {
    const name = '<script>alert(1)</script>';
    const { html } = await createReport(FormalContext.fromObjects({ [name]: [name] }), {
      title: name,
      notices: [name],
    });
    expect(html).not.toContain('<script');
  });

  it('shows an empty context', async () => {
    expect((await createReport(new FormalContext())).summary).toBe(
      '0 objects, 0 attributes, 1 concept, 0 edges, 0 rules',
    );
  });

  it('keeps to the best-supported part of an endless lattice, and says so', async () => {
    const { html, summary } = await createReport(
      contextFrom({ width: 30, rows: upTo(30).map((g) => upTo(30).filter((m) => m !== g)) }),
    );
    expect(summary).toContain('more than 500,000 concepts');
    expect(html).toContain('shows its 31 best-supported concepts, with at least 29 objects each');
    expect(html).toContain('These are the 466 with at least 28 objects');
    expect(html.match(/class="node"/g)).toHaveLength(32);
  });
});
