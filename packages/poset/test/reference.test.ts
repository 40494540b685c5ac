// Published values: a table of well-known posets, and sums over all small ones.
import { readFileSync } from 'node:fs';
import { ConceptLattice } from '@hassekit/concepts';
import { readContextFile } from '@hassekit/io/node';
import * as P from '@hassekit/poset';
import { describeShared, sharedPath } from '../../../tools/test/shared.js';
import { upTo } from '../../set/test/contract.js';

const { StandardPosets: named, PartiallyOrderedSet: Poset } = P;
const countOf = (items: Iterable<unknown>) => [...items].length;
const incidence = (edges: number[][]) =>
  Poset.fromPairs<unknown>(
    edges.flatMap((edge) => edge.map((end) => [end, String(edge)] as const)),
  );
const complete = (n: number) => upTo(n).flatMap((j) => upTo(j).map((i) => [i, j]));
const grid = (...sides: number[]) =>
  sides.map((side): any => named.chain(side)).reduce((a, b) => a.product(b));
const prefixes = (numbers: number[]) =>
  upTo(7).map((i) => numbers.slice(0, i + 1).reduce((sum, n) => sum + n, 0));
const partsOf = (name: string): number[] => JSON.parse(name);
const bruhatKey = (name: string) => upTo(4).flatMap((i) => [...name.slice(0, i + 1)].sort());
const byKey = (names: string[], key) =>
  new Poset(names, P.PartialOrder.byKey(key, P.PartialOrder.product()));
const noncrossing = () =>
  named.partitions(4).subposet([...named.partitions(4)].filter((name) => name !== '13|24'));

function expectValues(
  poset,
  [size, covers, ideals, extensions, dimension, congruences, planar]: any[],
) {
  const isLattice = poset.isLattice();
  expect([poset.size, poset.cover.size, isLattice]).toEqual([
    size,
    covers,
    congruences !== undefined,
  ]);
  if (ideals)
    expect([countOf(P.antichains(poset)), P.countLinearExtensions(poset)]).toEqual([
      ideals,
      extensions,
    ]);
  if (isLattice)
    expect([countOf(P.congruences(poset)), P.isPlanar(poset)]).toEqual([congruences, planar]);
  const found = P.dimension(poset);
  if (Array.isArray(dimension)) expect(found.lower).toBeGreaterThanOrEqual(dimension[0]);
  else expect(found.value).toBe(dimension);
}

// prettier-ignore
it.each([
  ['N5', named.pentagon, 5, 5, 8, 3n, 2, 5, true],
  ['M3', named.diamond, 5, 6, 10, 6n, 2, 2, true],
  ['Boolean 3', () => named.boolean(3), 8, 12, 20, 48n, 3, 8, false],
  ['Boolean 4', () => named.boolean(4), 16, 32, 168, 1680384n, 4, 16, false],
  ['Boolean 5', () => named.boolean(5), 32, 80, 7581, 14807804035657359360n, 5, 32, false],
  ['divisors of 12', () => named.divisors(12), 6, 7, 10, 5n, 2, 8, true],
  ['divisors of 360', () => named.divisors(360), 24, 46, 490, 20071150430n, 3, 64, false],
  ['chains 3x3', () => grid(3, 3), 9, 12, 20, 42n, 2, 16, true],
  ['chains 5x5', () => grid(5, 5), 25, 40, 252, 701149020n, 2, 256, true],
  ['chains 3x3x3', () => grid(3, 3, 3), 27, 54, 980, 6405442434150n, 3, 64, false],
  ['partitions 4', () => named.partitions(4), 15, 31, 347, 10368000n, 4, 2, false],
  ['partitions 5', () => named.partitions(5), 52, 160, 0, 0n, [5], 2, false],
  ['noncrossing 4', noncrossing, 14, 28, 234, 1399200n, 4, 2, false],
  ['Tamari 4', () => named.tamari(4), 14, 21, 83, 20243n, 3, 14, false],
  ['Tamari 5', () => named.tamari(5), 42, 84, 28984, 55121849091339699674980104n, 4, 42, false],
  ['weak order S3', () => named.weakOrder(3), 6, 6, 11, 6n, 2, 7, true],
  ['weak order S4', () => named.weakOrder(4), 24, 36, 856, 89024113128n, 3, 60, false],
  ['weak order S5', () => named.weakOrder(5), 120, 240, 0, 0n, 4, 3444, false],
  ['Bruhat S4', () => byKey([...named.weakOrder(4)], bruhatKey), 24, 58, 250, 2914019328n, 4],
  ['Young up to 5', () => named.young(5), 19, 26, 429, 94725120n, 3],
  ['dominance 7', () => byKey([...named.young(7).top], (name) => prefixes(partsOf(name))), 15, 17, 20, 12n, 2, 1280, true],
  ['standard example 4', () => named.standardExample(4), 8, 12, 35, 720n, 4],
  ['standard example 6', () => named.standardExample(6), 12, 30, 133, 604800n, 6],
  ['crown 2x5', () => named.crown(5), 10, 10, 123, 39680n, 3],
  ['fence 10', () => named.fence(10), 10, 9, 144, 50521n, 2],
  ['fence 20', () => named.fence(20), 20, 19, 17711, 370371188237525n, 2],
  ['incidence K4', () => incidence(complete(4)), 10, 12, 113, 34560n, 3],
  ['incidence K5', () => incidence(complete(5)), 15, 20, 1450, 1383782400n, 4],
  ['incidence K3,3', () => incidence(upTo(9).map((i) => [i % 3, 3 + Math.floor(i / 3)])), 15, 18, 1193, 1211189760n, 4],
].map(([name, make, ...values]) => [name, () => expectValues((make as any)(), values)] as const))('%s', (_, check) => check());

describeShared('concept lattices', () =>
  // prettier-ignore
  it.each([
    ['livingbeings_en', 19, 32, 472, 212669391n, 3, 4, false],
    ['planets_en', 12, 18, 71, 4620n, 2, 3, true],
    ['animals_en', 35, 66, 81946, 433638400511016657846047n, 3, 3, false],
    ['bodiesofwater_de', 28, 62, 15937, 819677360178266112n, 4, 2, false],
    ['driveconcepts_de', 24, 50, 1207, 1134215756960n, 4, 10, false],
    ['tealady', 65, 148, 0, 0n, 4, 4, false],
  ].map(([name, ...values]) => [name, () => values] as const))('%s', async (name, values) => {
    const { context } = await readContextFile(sharedPath(`contexts/fcarepository/${name}.cxt`));
    expectValues(ConceptLattice.fromContext(context), values());
  }),
);

describeShared('the census', () => {
  const posetsOf = (n: number) =>
    readFileSync(sharedPath(`datasets/census/all-${n}.d6`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => {
        const cells = upTo(n * n).filter(
          (i) => ((line.charCodeAt(2 + Math.floor(i / 6)) - 63) >> (5 - (i % 6))) & 1,
        );
        return Poset.fromPairs(
          cells.map((i) => [Math.floor(i / n), i % n]),
          upTo(n),
        );
      });
  const sum = (items, valueOf) => items.reduce((total, item) => total + Number(valueOf(item)), 0);

  it.each([
    [4, 16, 16, 96, 135],
    [5, 63, 63, 895, 766],
    [6, 318, 315, 11751, 5439],
    [7, 2045, 1956, 214708, 48346],
  ])('of posets of %i', (n, ...expected) => {
    const measures = [
      () => 1,
      (poset) => P.dimension(poset).upper <= 2,
      P.countLinearExtensions,
      (poset) => countOf(P.antichains(poset)),
    ];
    const posets = posetsOf(n);
    expect(measures.map((measure) => sum(posets, measure))).toEqual(expected);
  });

  it.each([
    [7, 53, 53, 22, 567],
    [8, 222, 221, 60, 2542],
    [9, 1078, 1061, 174, 12609],
    [10, 5994, 5744, 534, 69172],
  ])('of lattices of %i', (n, ...expected) => {
    const lattices = posetsOf(n - 2)
      .map((poset) => P.withBounds(poset, { bottom: -1, top: -2 }))
      .filter((poset) => poset.isLattice());
    const measures = [
      () => 1,
      P.isPlanar,
      P.isSemidistributive,
      (lattice) => countOf(P.congruences(lattice)),
    ];
    expect(measures.map((measure) => sum(lattices, measure))).toEqual(expected);
  });
});
