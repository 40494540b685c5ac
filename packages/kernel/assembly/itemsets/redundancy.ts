// A rule is redundant if a proper subset of its premises gives its conclusion with at least the same confidence.
// Each rule keeps the best confidence of any subset, so a set needs only its subsets with one member less.
//
// If a subset of the premises has the same objects, then every longer rule has a twin without that member.
// Such a rule is *dead*, as is one that an exact rule beats; and where all are dead the search turns back.
import { Cells, cells, Ints, ints } from '../memory';
import { LONGEST_SET, SetTree } from './set-tree';

const DEAD: f64 = 1;

@unmanaged
export class Redundancy {
  /** For each rule of the current set. */
  isRedundant: Cells<bool> = cells<bool>(LONGEST_SET);
  /** By node: where its rules' confidences lie, or 0 if the search turned back there. */
  private places: Ints = ints(16);
  /** By node: whether every subset has more objects. */
  private isFree: Cells<bool> = cells<bool>(16);
  private best: Cells<f64> = cells<f64>(1024);
  private length: i32 = 1;
  private isGeneral: bool = false;

  constructor(private tree: SetTree) {}

  /** If the search `isGeneral`, a set has a rule for each member; else it is the premises of one rule. */
  start(isGeneral: bool): void {
    this.isGeneral = isGeneral;
    this.length = 1;
  }

  /** Judges the rules of the current set. False if they and those of all its supersets are redundant. */
  enter(): bool {
    const tree = this.tree;
    const node = tree.node;
    this.places = this.places.grownTo(tree.nodeCount);
    this.isFree = this.isFree.grownTo(tree.nodeCount);
    this.places[node] = 0;
    let isGenerator = true;
    for (let member = 0; member < tree.size; member++) {
      const subset = tree.subset(member);
      if (subset < 0 || this.places[subset] === 0) return false;
      if (tree.supports[subset] === tree.supports[node]) isGenerator = false;
    }
    this.isFree[node] = isGenerator;
    const slots = this.isGeneral ? tree.size : 1;
    this.best = this.best.grownTo(this.length + slots);
    let isAlive = this.isGeneral && isGenerator;
    for (let slot = 0; slot < slots; slot++) if (this.judge(slot) < DEAD) isAlive = true;
    if (!isAlive) return false;
    this.places[node] = this.length;
    this.length += slots;
    return true;
  }

  /** Returns the best confidence of a shorter rule. */
  private judge(slot: i32): f64 {
    const tree = this.tree;
    const premises = this.isGeneral ? tree.subset(slot) : tree.node;
    const confidence = f64(tree.marked[tree.node]) / tree.supports[premises];
    let rival: f64 = this.isFree[premises] ? -1 : DEAD;
    for (let member = 0; member < tree.size; member++) {
      if (this.isGeneral && member === slot) continue;
      const place = this.places[tree.subset(member)];
      rival = max(rival, this.best[place + (member < slot ? slot - 1 : slot)]);
    }
    this.isRedundant[slot] = rival >= confidence;
    this.best[this.length + slot] = max(rival, confidence);
    return rival;
  }
}
