/**
 * Mines concepts on many machines, through BullMQ and Redis. It needs Node.
 *
 * @packageDocumentation
 */
export { ClusterMiner } from './cluster-miner.js';
export { ClusterWorker } from './cluster-worker.js';
export type { ClusterOptions, ClusterWorkerOptions } from './options.js';
