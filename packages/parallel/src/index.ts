/**
 * Mines concepts, lattices and the direct basis on worker threads. It needs Node.
 *
 * @packageDocumentation
 */
export { AbstractMiner, type AsyncMiningOptions } from './abstract-miner.js';
export { ParallelMiner, type ParallelMinerOptions } from './parallel-miner.js';
