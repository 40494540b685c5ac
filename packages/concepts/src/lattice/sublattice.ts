import { Hasse, type Numbering } from '@hassekit/poset/internal';
import { range } from '@hassekit/set/internal';
import { PackedLattice } from './packed-lattice.js';

/** Some concepts of a lattice that form a lattice themselves. Their measures stay those of the whole. */
export class PackedSublattice extends PackedLattice {
  /** The concepts of `part`, which must keep the order that they have in `whole`. */
  static of<C>(part: Numbering<C>, whole: Numbering<C>): PackedSublattice {
    const { incidence, intents, supports, minSupport, uncut } = whole.hasse as PackedLattice;
    const nodes = range(part.hasse.size).map((node) => whole.find(part.elementAt(node)));
    const packed = new PackedSublattice(
      incidence,
      intents.pick(nodes),
      nodes.map((node) => supports[node]),
      part.hasse.down,
      minSupport,
    );
    return Object.assign(packed, { uncut });
  }

  override join(a: number, b: number): number {
    return Hasse.prototype.join.call(this, a, b);
  }

  override meet(a: number, b: number): number {
    return Hasse.prototype.meet.call(this, a, b);
  }
}
