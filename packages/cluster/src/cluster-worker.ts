import { Miner } from '@hassekit/concepts/internal';
import { drive, mineSlice } from '@hassekit/parallel/internal';
import { HassekitError } from '@hassekit/set';
import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { isAnswering, Server } from './connection.js';
import type { ClusterOptions } from './options.js';
import {
  digestOf,
  keyOf,
  partsOf,
  PREFIX,
  purge,
  runChannel,
  RUNS,
  workersChannel,
} from './keys.js';
import { checkedBatch, packAnswer, unpackTable } from './wire.js';

const SLICE_MILLISECONDS = 400;
const LOOK_MILLISECONDS = 1000;
/** BullMQ gives the task of a silent worker to another after about these two times together. */
const LEASE = { lockDuration: 4000, stalledInterval: 1500, maxStalledCount: 1_000_000 };
/** After a lost connection, BullMQ waits these times: milliseconds, and seconds. */
const RECOVERY = { runRetryDelay: 300, drainDelay: 1 };

/** Serves a cluster with one core: it mines tasks of every search that is submitted there. */
export class ClusterWorker {
  readonly #server: Server;
  readonly #redis: Redis;
  readonly #listener: Redis;
  readonly #queues = new Map<string, Worker>();
  readonly #timer: NodeJS.Timeout;
  #looking: Promise<void> = Promise.resolve();
  #isClosed = false;

  private constructor(server: Server, redis: Redis, listener: Redis) {
    [this.#server, this.#redis, this.#listener] = [server, redis, listener];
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
  static async start(options: ClusterOptions): Promise<ClusterWorker> {
    const server = new Server(options);
    const redis = await server.connect();
    let listener;
    try {
      listener = await server.connect();
      await listener.subscribe(workersChannel(server.db));
    } catch (error) {
      for (const client of [redis, listener]) client?.disconnect();
      throw error instanceof HassekitError
        ? error
        : new HassekitError(`Redis refused: ${(error as Error).message}`);
    }
    server.notify(`Serving ${server.name}.`);
    return new ClusterWorker(server, redis, listener);
  }

  /** Hands back its task, and disconnects. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    const isCutOff = !(await isAnswering(this.#redis));
    if (!isCutOff) await this.#looking;
    await Promise.all([...this.#queues.values()].map((queue) => queue.close(isCutOff)));
    for (const client of [this.#redis, this.#listener]) client.disconnect();
  }

  /** Joins the runs that have begun, and leaves those that are over. */
  async #follow(): Promise<void> {
    if (this.#isClosed) return;
    const runs = await this.#redis.smembers(RUNS);
    for (const [run, queue] of this.#queues) {
      if (runs.includes(run)) continue;
      this.#queues.delete(run);
      await queue.close();
      await this.#listener.unsubscribe(runChannel(this.#server.db, run));
      await purge(this.#redis, run);
    }
    for (const run of runs) {
      const parts = partsOf(run);
      if (!parts || this.#queues.has(run)) continue;
      await this.#listener.subscribe(runChannel(this.#server.db, run));
      const options = { ...LEASE, ...RECOVERY, connection: this.#redis, prefix: PREFIX };
      const queue = new Worker(run, this.#processor(run, parts), options);
      this.#queues.set(
        run,
        queue.on('error', (error) => this.#complain(error)),
      );
    }
  }

  #processor(
    run: string,
    { isKept, digest }: { isKept: boolean; digest: string },
  ): (job: Job) => Promise<void> {
    let miner: Miner | undefined;
    const answerTo = async (job: Job): Promise<Buffer | undefined> => {
      if (!miner) {
        const bytes = await this.#redis.getBuffer(keyOf(run, 'table'));
        // The submitter puts back what Redis has lost, and asks again.
        if (!bytes) return undefined;
        if (digestOf(bytes) !== digest)
          throw new HassekitError('The table in Redis does not match its hash.');
        miner = new Miner(unpackTable(bytes));
      }
      const end = performance.now() + SLICE_MILLISECONDS;
      const isDue = (): boolean =>
        performance.now() > end || this.#isClosed || !this.#queues.has(run);
      return packAnswer(
        await drive(mineSlice(miner, checkedBatch(job.data), isKept, isDue), () => false),
      );
    };
    return async (job) => {
      const answer = await answerTo(job).catch(packAnswer);
      if (answer) await this.#redis.set(keyOf(run, `slice:${job.id}`), answer);
    };
  }

  #complain(error: Error): void {
    // A lost connection has been told of already.
    if (!this.#isClosed && this.#redis.status === 'ready' && !('syscall' in error))
      this.#server.notify(error.message);
  }
}
