import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConceptLattice } from '@hassekit/concepts';
import { ParseError, readJson, writeJson } from '@hassekit/io';
import { PartiallyOrderedMap } from '@hassekit/pomap';
import { PartiallyOrderedSet, PartialOrder } from '@hassekit/poset';
import { HassekitError, InputError } from '@hassekit/set';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { conceptKey, contextFrom, tables } from '../../concepts/test/model.js';
import { maskLists, within } from '../../poset/test/contract.js';
import { bag } from '../../set/test/contract.js';
import schema from '../schema/hassekit.schema.json';

// The samples are what a release wrote. They must never be edited: later releases have to open them.
const folder = join(__dirname, 'samples');
const sample = (name: string) => readFileSync(join(folder, name), 'utf8');
const text = (value, options?) => [...writeJson(value, options)].join('');
const open = async (input, options?): Promise<any> => readJson(input, options);
const valueOf = (stored) =>
  stored.lattice ??
  stored.poset ??
  stored.map ??
  stored.basis ??
  stored.exploration ??
  stored.context;
async function* inPieces(whole: string, size: number) {
  const bytes = Buffer.from(whole);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

describe.each(readdirSync(folder))('the sample %s', (name) => {
  it('fits the schema, and opens whole however it arrives', async () => {
    const fields = JSON.parse(sample(name));
    expect(new Ajv({ allowUnionTypes: true }).validate(schema, fields)).toBe(true);
    const reordered = JSON.stringify(Object.fromEntries(Object.entries(fields).reverse()));
    for (const input of [
      sample(name),
      inPieces(sample(name), 1),
      reordered,
      Buffer.from(`\ufeff${sample(name)}`, 'utf16le'),
    ]) {
      const stored = await open(input);
      expect(JSON.parse(text(valueOf(stored), stored))).toEqual(fields);
    }
  });

  it('gives a result or our own error, whatever is done to it', async () => {
    const edits = fc.array(
      fc.tuple(
        fc.noBias(fc.nat(sample(name).length)),
        fc.nat(2),
        fc.constantFrom(...'0129",:[]{}-', '', 'null'),
      ),
      { minLength: 1, maxLength: 2 },
    );
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const outcome = await open(
          changes.reduce(
            (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
            sample(name),
          ),
        ).catch((error) => error);
        expect(
          outcome instanceof HassekitError ? 'refused' : outcome.kind ? 'read' : outcome,
        ).toMatch(/refused|read/);
      }),
      { numRuns: 400 },
    );
  });
});

describe('a stored lattice', () => {
  it('comes back with its concepts, covers and measures', async () => {
    await fc.assert(
      fc.asyncProperty(tables(), fc.nat(3), async (table, minSupport) => {
        const lattice = ConceptLattice.fromContext(contextFrom(table), { minSupport });
        const stored = await open(text(lattice, { measures: ['stability'] }));
        expect([
          [...stored.lattice].map(conceptKey),
          bag(stored.lattice.cover),
          stored.lattice.minSupport,
        ]).toEqual([[...lattice].map(conceptKey), bag(lattice.cover), minSupport]);
        expect(stored.measures.stability).toEqual(
          [...stored.lattice.stabilities()].map(([, value]) => value),
        );
      }),
    );
  });

  it('is refused if any cover or concept is wrong or missing', async () => {
    await fc.assert(
      fc.asyncProperty(
        tables(7, 6),
        fc.nat(2),
        fc.nat(3),
        fc.nat(),
        fc.nat(),
        async (table, minSupport, kind, i, j) => {
          const fields = JSON.parse(
            text(ConceptLattice.fromContext(contextFrom(table), { minSupport })),
          );
          const { concepts, covers } = fields;
          const [a, b] = [i % concepts.length, j % concepts.length];
          fc.pre(covers.length > 0 && !(kind === 1 && bag(covers).includes(`[${a},${b}]`)));
          if (kind === 0) covers.splice(i % covers.length, 1);
          if (kind === 1) covers.push([a, b]);
          if (kind === 2)
            concepts[a].intent = concepts[a].intent.length > 0 ? concepts[a].intent.slice(1) : [0];
          if (kind === 3) {
            const rest = PartiallyOrderedSet.fromCovers<number>(covers);
            rest.delete(a);
            fields.covers = [...rest.cover].map((pair) => pair.map((x) => (x > a ? x - 1 : x)));
            concepts.splice(a, 1);
          }
          await expect(open(JSON.stringify(fields))).rejects.toThrow(ParseError);
        },
      ),
      { numRuns: 600 },
    );
  });

  it('needs no rows, and may list its concepts in any order', async () => {
    const bare = {
      format: 'hassekit.lattice',
      version: 1,
      objects: ['g', 'h'],
      attributes: ['a'],
      concepts: [
        { extent: [1], intent: [0] },
        { extent: [0, 1], intent: [] },
      ],
      covers: [[0, 1]],
    };
    expect([...(await open(JSON.stringify(bare))).lattice].join()).toBe('({g, h}, {}),({h}, {a})');
  });
});

it('posets and maps come back, with or without their order', async () => {
  await fc.assert(
    fc.asyncProperty(maskLists(), fc.boolean(), async (masks, hasOrder) => {
      const options = hasOrder ? { order: within } : {};
      const poset = new PartiallyOrderedSet(masks, within);
      expect((await open(text(poset), options)).poset.hasSameOrderAs(poset)).toBe(true);
      const map = PartiallyOrderedMap.from(
        masks.map((mask) => [mask, [mask]]),
        within,
      ).delete(masks[0]);
      const back = (await open(text(map), options)).map.validate();
      expect([...back.nodes()].map((n) => [n.index, n.key, n.value])).toEqual(
        [...map.nodes()].map((n) => [n.index, n.key, n.value]),
      );
    }),
    { numRuns: 50 },
  );
  await expect(open(sample('poset.v1.json'), { order: PartialOrder.natural })).rejects.toThrow(
    'not those of the order',
  );
  expect(() => text(new PartiallyOrderedSet([new Set([1])]))).toThrow(InputError);
});

it('a newer version is refused by name', async () => {
  await expect(
    open(sample('rules.v1.json').replace('"version": 1', '"version": 2')),
  ).rejects.toThrow('"hassekit.rules" version 2');
});
