// An order has dimension at most 2 exactly when its incomparable pairs can be oriented transitively (Dushnik and
// Miller, 1941). Golumbic's method orients one pair, then all that this forces, removes those, and goes on.
import {
  allBits,
  type Bits,
  bitsOf,
  clearBit,
  countBits,
  hasBit,
  IntList,
  lowestBit,
  type Meter,
  setBit,
} from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';
import { strictBits } from '../hasse/order-bits.js';

/** Two linear extensions, from the bottom up, whose intersection is the order; undefined if there are none. O(n³ / 32) at worst. */
export function twoRealizer(hasse: Hasse, meter?: Meter): [number[], number[]] | undefined {
  const { size } = hasse;
  const [below, above] = [strictBits(hasse, 'down'), strictBits(hasse, 'up')];
  const open = below.map((bits, node) => {
    const apart = allBits(size).map((word, w) => word & ~bits[w] & ~above[node][w]);
    clearBit(apart, node);
    return apart;
  });
  const [outs, ins] = [0, 1].map(() => Array.from({ length: size }, () => bitsOf(size)));
  for (let node = 0; node < size; node++) {
    for (let w = 0; w < open[node].length; w++)
      while (open[node][w] !== 0)
        if (!orient(node, (w << 5) | lowestBit(open[node][w]), open, outs, ins, meter))
          return undefined;
  }
  const orderBy = (earlier: Bits[]): number[] => {
    const order = new Array<number>(size);
    for (let node = 0; node < size; node++)
      order[countBits(below[node]) + countBits(earlier[node])] = node;
    return order;
  };
  return [orderBy(ins), orderBy(outs)];
}

/** Orients `from` → `to` with all that it forces among the `open` pairs, and closes those. False if one is forced both ways. */
function orient(
  from: number,
  to: number,
  open: Bits[],
  outs: Bits[],
  ins: Bits[],
  meter: Meter | undefined,
): boolean {
  const arcs = new IntList();
  const force = (tail: number, head: number): void => {
    setBit(outs[tail], head);
    setBit(ins[head], tail);
    arcs.push(tail);
    arcs.push(head);
  };
  force(from, to);
  for (let at = 0; at < arcs.length; at += 2) {
    const tail = arcs.items[at];
    const head = arcs.items[at + 1];
    meter?.step();
    if (hasBit(outs[head], tail)) return false;
    for (let w = 0; w < open[tail].length; w++) {
      for (let rest = open[tail][w] & ~open[head][w] & ~outs[tail][w]; rest !== 0; rest &= rest - 1)
        force(tail, (w << 5) | lowestBit(rest));
      for (let rest = open[head][w] & ~open[tail][w] & ~ins[head][w]; rest !== 0; rest &= rest - 1)
        force((w << 5) | lowestBit(rest), head);
    }
  }
  for (let at = 0; at < arcs.length; at++) clearBit(open[arcs.items[at]], arcs.items[at ^ 1]);
  return true;
}
