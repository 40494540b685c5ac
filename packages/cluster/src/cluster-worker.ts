import { ParallelMiner } from '@hassekit/parallel';
import type { Keeping } from '@hassekit/parallel/internal';
import { HassekitError } from '@hassekit/set';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { isAnswering, Server } from './connection.js';
import type { ClusterWorkerOptions } from './options.js';
import {
  keyOf,
  partsOf,
  PREFIX,
  purge,
  runChannel,
  RUNS,
  threadChannel,
  workersChannel,
} from './keys.js';
import { RunMiner } from './run-miner.js';
import { packAnswer } from './wire.js';

const LOOK_MILLISECONDS = 1000;
/** BullMQ gives the task of a silent worker to another after about these two times together. */
const LEASE = { lockDuration: 4000, stalledInterval: 1500, maxStalledCount: 1_000_000 };
/** After a lost connection, BullMQ waits these times: milliseconds, and seconds. */
const RECOVERY = { runRetryDelay: 300, drainDelay: 1 };

/** Serves a cluster with all cores: it mines tasks of every search that is submitted there. */
export class ClusterWorker {
  readonly #server: Server;
  readonly #redis: Redis;
  readonly #listener: Redis;
  readonly #queues = new Map<string, { queue: Worker; miner: RunMiner }>();
  readonly #threads: number;
  readonly #timer: NodeJS.Timeout;
  #looking: Promise<void> = Promise.resolve();
  #isClosed = false;

  private constructor(server: Server, redis: Redis, listener: Redis, threads: number) {
    [this.#server, this.#redis, this.#listener, this.#threads] = [server, redis, listener, threads];
    const look = (): void => {
      if (redis.status !== 'ready') return;
      this.#looking = this.#looking
        .then(() => this.#follow())
        .catch((error: Error) => this.#complain(error));
    };
    server.watch(redis);
    listener.on('message', look);
    this.#timer = setInterval(look, LOOK_MILLISECONDS);
    look();
  }

  /** Connects, and serves until it is closed. If Redis goes away, it waits for it to come back. */
  static async start(options: ClusterWorkerOptions): Promise<ClusterWorker> {
    const server = new Server(options);
    const { threads } = new ParallelMiner({ threads: options.threads });
    const redis = await server.connect();
    let listener;
    try {
      listener = await server.connect();
      const own = Array.from({ length: threads }, (_, thread) => threadChannel(server.db, thread));
      await listener.subscribe(...own, workersChannel(server.db));
    } catch (error) {
      for (const client of [redis, listener]) client?.disconnect();
      throw error instanceof HassekitError
        ? error
        : new HassekitError(`Redis refused: ${(error as Error).message}`);
    }
    server.notify(`Serving ${server.name}.`);
    return new ClusterWorker(server, redis, listener, threads);
  }

  /** Hands back its tasks, and disconnects. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    const isCutOff = !(await isAnswering(this.#redis));
    if (!isCutOff) await this.#looking;
    await Promise.all([...this.#queues.keys()].map((run) => this.#leave(run, isCutOff)));
    for (const client of [this.#redis, this.#listener]) client.disconnect();
  }

  /** Joins the runs that have begun, and leaves those that are over. */
  async #follow(): Promise<void> {
    if (this.#isClosed) return;
    const runs = await this.#redis.smembers(RUNS);
    for (const run of this.#queues.keys()) {
      if (runs.includes(run)) continue;
      await this.#leave(run, false);
      await this.#listener.unsubscribe(runChannel(this.#server.db, run));
      await purge(this.#redis, run);
    }
    for (const run of runs) {
      const parts = partsOf(run);
      if (!parts || this.#queues.has(run)) continue;
      await this.#listener.subscribe(runChannel(this.#server.db, run));
      this.#join({ name: run, ...parts });
    }
  }

  #join(run: { name: string; keeping: Keeping; digest: string }): void {
    const redis = this.#redis;
    const miner = new RunMiner(
      redis,
      run,
      this.#threads,
      (capacity) => (queue.concurrency = capacity),
    );
    const queue: Worker = new Worker(
      run.name,
      async (job) => {
        const answer = await miner.answerTo(job.data).catch(packAnswer);
        if (answer) await redis.set(keyOf(run.name, `slice:${job.id}`), answer);
      },
      { ...LEASE, ...RECOVERY, connection: redis, prefix: PREFIX },
    );
    queue.on('error', (error) => this.#complain(error));
    this.#queues.set(run.name, { queue, miner });
  }

  async #leave(run: string, isCutOff: boolean): Promise<void> {
    const joined = this.#queues.get(run);
    this.#queues.delete(run);
    joined?.miner.hurry();
    await joined?.queue.close(isCutOff);
    await joined?.miner.close();
  }

  #complain(error: Error): void {
    // A lost connection has been told of already.
    if (!this.#isClosed && this.#redis.status === 'ready' && !('syscall' in error))
      this.#server.notify(error.message);
  }
}
