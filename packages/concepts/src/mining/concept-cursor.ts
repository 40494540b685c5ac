import type { SearchOptions } from '@hassekit/set';
import { IntList, Meter, range, requireCount } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import { Miner, type Widths } from './miner.js';
import { rootTable } from './root-table.js';

/** The options of a search for concepts. */
export interface MiningOptions extends SearchOptions {
  /** The least number of objects that a concept must have. Default: 0, which gives them all. */
  readonly minSupport?: number;
}

/** Returns the `minSupport` of `options`, checked. */
export function minSupportOf({ minSupport = 0 }: MiningOptions): number {
  return requireCount(minSupport, 'minSupport, a number of objects,');
}

/**
 * A cursor over all concepts that `options` ask for. It puts the top before the miner's concepts,
 * and after them the bottom if that has no objects: the miner finds neither.
 */
export class ConceptCursor {
  readonly miner: Miner;
  readonly meter: Meter;
  #stage: 'start' | 'top' | 'miner' | 'bottom' | 'end' = 'start';
  readonly #incidence: Incidence;
  readonly #minSupport: number;

  constructor(incidence: Incidence, options: MiningOptions, widths?: Widths) {
    this.meter = new Meter(options, 'concepts');
    this.#incidence = incidence;
    this.#minSupport = minSupportOf(options);
    this.miner = new Miner(rootTable(incidence, this.#minSupport), widths);
  }

  /** Whether the current concept is one of the miner's. */
  get isMined(): boolean {
    return this.#stage === 'miner';
  }

  /** The number of objects of the current concept. */
  get support(): number {
    if (this.isMined) return this.miner.support;
    return this.#stage === 'top' ? this.#incidence.objectCount : 0;
  }

  /** The attributes of the current concept, in no order. Valid until the next call. */
  intent(): IntList {
    if (this.isMined) return this.miner.intent();
    const intent = new IntList();
    const { attributeCount } = this.#incidence;
    const attributes = this.#stage === 'top' ? this.miner.table.shared : range(attributeCount);
    for (const attribute of attributes) intent.push(attribute);
    return intent;
  }

  /** Moves to the next concept. False when none is left. */
  next(): boolean {
    if (this.#stage === 'miner' ? this.miner.next() || this.#leaveMiner() : this.#nextStage()) {
      this.meter.count();
      return true;
    }
    this.#stage = 'end';
    this.meter.finish();
    return false;
  }

  #nextStage(): boolean {
    if (this.#stage === 'start') {
      this.#stage = 'top';
      return this.#incidence.objectCount >= this.#minSupport;
    }
    if (this.#stage !== 'top') return false;
    this.#stage = 'miner';
    return this.miner.next() || this.#leaveMiner();
  }

  #leaveMiner(): boolean {
    this.#stage = 'bottom';
    return this.#minSupport === 0 && hasEmptyBottom(this.#incidence);
  }
}

/** Whether the bottom concept has no objects, and is not also the top. */
export function hasEmptyBottom({ rows, objectCount, attributeCount }: Incidence): boolean {
  for (let object = 0; object < objectCount; object++) {
    if (rows.lengthOf(object) === attributeCount) return false;
  }
  return objectCount > 0;
}
