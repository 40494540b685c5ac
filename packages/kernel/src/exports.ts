// The functions of `assembly/index.ts`, which documents each where it is defined.

/** The place of a `Kind` of thing in a kernel's memory. It is 0 for none. */
export type Address<Kind extends string> = number & { readonly kind: Kind };

type Ints = Address<'Ints'>;
type Reals = Address<'Reals'>;
type Gains = Address<'GroupGains'>;
type List = Address<'IntList'>;
type Miner = Address<'Miner'>;
type Intents = Address<'PathIntents'>;
type Lists = Address<'Lists'>;
type Table = Address<'RankedTable'>;
type Level = Address<'SetLevel'>;
type Tree = Address<'SetTree'>;
type Finder = Address<'RuleFinder'>;
type Steps = Address<'SetSteps'>;
/** A truth value as the kernel returns it. */
type Flag = 0 | 1;

/** The places of the fields that the host reads, by their classes. They follow the order of declaration there. */
export const FIELDS = {
  IntList: { items: 0, length: 1 },
  Lists: { starts: 0, items: 1, count: 2 },
  RankedTable: { rows: 0, weights: 1 },
  Lister: { text: 0, length: 1 },
  GroupGains: { next: 0 },
  HittingSets: { found: 0 },
} as const;

export interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  ints(capacity: number): Ints;
  intList(): List;
  lists(starts: Ints, items: Ints, count: number): Lists;
  rankedTable(
    starts: Ints,
    items: Ints,
    objectCount: number,
    rankOf: Ints,
    rankCount: number,
    merges: boolean,
  ): Table;

  readyTable(rows: Lists, weights: Ints, objectCount: number, rankCount: number): Table;
  commonBits(columns: Ints, count: number, words: number, out: Ints | 0): number;

  groupGains(
    rows: Lists,
    weights: Reals,
    weaker: Ints,
    namingCosts: Reals,
    minSupport: number,
  ): Gains;
  weighGroup(gains: Gains, extent: Ints, size: number, intent: Ints, length: number): number;
  coverGroup(gains: Gains, extent: Ints, size: number, intent: Ints, length: number): void;

  miner(table: Table, minSupport: number, wordWidth: number, wideWidth: number): Miner;
  startTask(miner: Miner, path: Ints, length: number, from: number, to: number): void;
  stopTask(miner: Miner, path: List): void;
  countConcepts(miner: Miner, most: number): number;
  pathIntents(miner: Miner, attributes: Ints, shared: Ints, sharedCount: number): Intents;
  followTask(intents: Intents): void;
  recordConcepts(intents: Intents, records: List, most: number): number;
  pathExtents(columns: Lists, objectCount: number): Address<'PathExtents'>;
  lister(intents: Intents, extents: Address<'PathExtents'> | 0, format: Ints): Address<'Lister'>;
  listFromTask(lister: Address<'Lister'>): void;
  listConcepts(lister: Address<'Lister'>, most: number): number;

  openSets(table: Table, minSupport: number, wordWidth: number): Level;
  descendSets(level: Level, extension: number): Level;
  extensionCount(level: Level): number;
  extensionRank(level: Level, extension: number): number;
  extensionSupport(level: Level, extension: number): number;

  setTree(table: Table, attributes: Ints, minSupport: number, wordWidth: number): Tree;
  childSet(tree: Tree, node: number, rank: number): number;
  ruleFinder(
    tree: Tree,
    isConclusion: Ints,
    minConfidence: number,
    minPremises: number,
    maxPremises: number,
    nonRedundant: boolean,
  ): Finder;
  startRules(finder: Finder, marker: number, mostKept: number): void;
  nextRules(finder: Finder): Address<'IntList'>;
  setSteps(tree: Tree, minConfidence: number, maxPremises: number): Steps;
  recordSteps(steps: Steps): Flag;
  generatorCount(steps: Steps): number;

  hittingSets(
    names: Ints,
    avoided: Lists,
    objects: Lists,
    minSupport: number,
    maxSize: number,
  ): Address<'HittingSets'>;
  nextHittingSets(sets: Address<'HittingSets'>): Flag;
  extensionTable(
    intents: Lists,
    down: Lists,
    size: number,
    width: number,
  ): Address<'ExtensionTable'>;
  shortRules(
    table: Address<'ExtensionTable'>,
    supports: Ints,
    minConfidence: number,
    maxPremises: number,
  ): Address<'ShortRules'>;
  nextShortRules(rules: Address<'ShortRules'>): List;

  annealer(
    xs: Ints,
    ys: Ints,
    ends: Ints,
    edgesAt: Lists,
    faces: Lists,
    weights: Ints,
  ): Address<'Annealer'>;
  anneal(
    annealer: Address<'Annealer'>,
    pieces: Lists,
    ideals: Lists,
    idealShare: number,
    work: number,
    heat: number,
    seed: number,
  ): number;

  bytes(capacity: number): Address<'Bytes'>;
  copyPieces(queue: Ints, from: number, to: number, at: number, limit: number): number;
}
