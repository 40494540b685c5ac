import { type ChildProcess, execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { promisify } from 'node:util';
import { ClusterMiner, ClusterWorker } from '@hassekit/cluster';
import { FormalContext } from '@hassekit/concepts';
import { INCIDENCE, rootTable } from '@hassekit/concepts/internal';
import { writeContext } from '@hassekit/io';
import { HassekitError } from '@hassekit/set';
import { Redis } from 'ioredis';
import { describeWith } from '../../../tools/test/tools.js';
import { BIN, hassekit, hassekitProcess, scratchFolder } from '../../cli/test/command.js';
import { checkedBatch, packTable, unpackTable } from '../src/wire.js';

const PASSWORD = 'op3n-sesame';
const small = FormalContext.random({ objects: 60, attributes: 30, density: 0.45, seed: 1 });
const listed = FormalContext.random({ objects: 150, attributes: 40, density: 0.47, seed: 1 });
const counted = FormalContext.random({ objects: 300, attributes: 52, density: 0.5, seed: 1 });

async function until(isSo: () => unknown) {
  for (const end = Date.now() + 60_000; !(await isSo()); await sleep(10))
    if (Date.now() > end) throw new Error(`Never: ${isSo}`);
}

it('refuses a damaged table or task', () => {
  const table = rootTable(small[INCIDENCE], 0);
  expect(unpackTable(packTable(table)).table).toEqual(table);
  expect(() => unpackTable(packTable(table).subarray(0, -4))).toThrow(HassekitError);
  table.rows.items[0] = 99;
  expect(() => unpackTable(packTable(table))).toThrow(HassekitError);
  for (const batch of [
    null,
    [null],
    [{ path: ['x'], from: 0, to: 1 }],
    [{ path: [], from: -1, to: 1 }],
  ])
    expect(() => checkedBatch(batch)).toThrow(HassekitError);
});

describeWith('redis-server')('a cluster', () => {
  const folder = scratchFolder();
  const commands: ChildProcess[] = [];
  let port: number;
  let url: string;
  let server: ChildProcess;
  let redis: Redis;

  async function startServer() {
    server = spawn(
      'redis-server',
      [
        '--bind',
        '127.0.0.1',
        '--port',
        `${port}`,
        '--dir',
        folder,
        '--appendonly',
        'yes',
        '--requirepass',
        PASSWORD,
      ],
      { stdio: 'ignore' },
    );
    redis ??= new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 50 }).on(
      'error',
      () => undefined,
    );
    await redis.ping();
  }
  async function kill(child: ChildProcess) {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
  function start(...words: string[]) {
    const env = { ...process.env, HASSEKIT_REDIS_PASSWORD: PASSWORD };
    const child = spawn(
      process.execPath,
      [BIN, ...words, '--cluster', `redis://127.0.0.1:${port}`],
      { cwd: folder, env },
    );
    commands.push(child);
    const seen = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (seen[name] += data));
    return Object.assign(child, {
      seen,
      result: once(child, 'close').then(([status]) => ({ status, ...seen })),
    });
  }
  async function startWorker() {
    const worker = start('worker');
    await until(() => worker.seen.stderr.includes('Serving'));
    return worker;
  }
  const hasKey = (name: string) => async () => (await redis.keys(`hassekit:*:${name}`)).length > 0;

  beforeAll(async () => {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    port = (probe.address() as any).port;
    await once(probe.close(), 'close');
    url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
    for (const [name, context] of Object.entries({ small, listed, counted }))
      writeFileSync(join(folder, `${name}.cxt`), [...writeContext(context, 'cxt')].join(''));
    await startServer();
  });
  afterEach(async () => {
    const left = await redis.keys('*');
    await Promise.all(commands.splice(0).map(kill));
    await redis.flushall();
    expect(left).toEqual([]);
  });
  afterAll(async () => {
    redis.disconnect();
    await kill(server);
  });

  it('recovers when Redis evicts the list of waiting tasks', async () => {
    const worker = await startWorker();
    worker.kill('SIGSTOP');
    const count = new ClusterMiner({ url }).countConcepts(small);
    await until(hasKey('wait'));
    await redis.del(await redis.keys('hassekit:*:wait'));
    worker.kill('SIGCONT');
    expect(await count).toBe(small.countConcepts());
  });

  it('ends on a signal while Redis is frozen', async () => {
    const worker = await startWorker();
    const submitter = start('concepts', 'counted.cxt', '--count');
    await until(hasKey('table'));
    server.kill('SIGSTOP');
    submitter.kill('SIGINT');
    worker.kill('SIGTERM');
    // The server stays frozen for less than the time after which a search gives it up anyway.
    const ends = await Promise.race([
      Promise.all([submitter.result, worker.result]),
      sleep(20_000, [], { ref: false }),
    ]);
    server.kill('SIGCONT');
    await kill(server);
    await startServer();
    await redis.flushall();
    expect(ends).toMatchObject([
      { status: 1, stderr: expect.stringContaining('cancelled') },
      { status: 0 },
    ]);
  });

  it('gives up on a Redis that freezes before the search has begun', async () => {
    const proxy = createServer((socket) => {
      const upstream = connect(port, '127.0.0.1');
      pipeline(upstream, socket, () => undefined);
      socket.on('data', (data) => /pubsub/i.test(String(data)) || upstream.write(data));
      socket.on('close', () => upstream.destroy());
    }).listen(0, '127.0.0.1');
    await once(proxy, 'listening');
    const real = setTimeout;
    const hurried = jest
      .spyOn(globalThis, 'setTimeout')
      .mockImplementation((act, delay, ...rest) =>
        real(act, delay === 30_000 ? 50 : delay, ...rest),
      );
    const frozen = url.replace(`:${port}`, `:${(proxy.address() as any).port}`);
    const count = new ClusterMiner({ url: frozen }).countConcepts(small).finally(() => {
      hurried.mockRestore();
      proxy.close();
    });
    await expect(count).rejects.toThrow('has not answered for 30 seconds');
  });

  describeWith('openssl')('over TLS', () =>
    it('names the server, and checks its certificate', async () => {
      const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
      const request =
        'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
      spawnSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert]);
      const names = new Set();
      const proxy = createTlsServer(
        { key: readFileSync(key), cert: readFileSync(cert) },
        (socket) => {
          names.add(socket.servername);
          pipeline(socket, connect(port, '127.0.0.1'), socket, () => undefined);
        },
      ).listen(0, 'localhost');
      await once(proxy, 'listening');
      const secure = `rediss://:${PASSWORD}@localhost:${(proxy.address() as any).port}`;
      await expect(new ClusterMiner({ url: secure }).countConcepts(small)).rejects.toThrow(
        'certificate',
      );
      await startWorker();
      const { stdout } = await promisify(execFile)(
        process.execPath,
        [BIN, 'concepts', 'small.cxt', '--count', '--cluster', secure],
        { cwd: folder, env: { ...process.env, NODE_EXTRA_CA_CERTS: cert } },
      );
      proxy.close();
      expect([stdout, [...names]]).toEqual([`${small.countConcepts()}\n`, ['localhost']]);
    }),
  );

  it('runs several searches at once, two of them the same', async () => {
    const worker = await ClusterWorker.start({ url });
    const miner = new ClusterMiner({ url });
    const list = async () => {
      const all: string[] = [];
      for await (const concept of miner.concepts(small)) all.push(String(concept));
      return all;
    };
    const results = await Promise.all([
      list(),
      miner.countConcepts(small),
      miner.countConcepts(small),
      miner.countConcepts(small, { minSupport: 5 }),
    ]).finally(() => worker.close());
    expect(results).toEqual([
      [...small.concepts()].map(String),
      small.countConcepts(),
      small.countConcepts(),
      small.countConcepts({ minSupport: 5 }),
    ]);
  });

  it('writes the same file after the deaths of a worker, the submitter and Redis', async () => {
    const worker = await startWorker();
    const words = ['concepts', 'listed.cxt', '-o', 'out.jsonl'];
    const note = join(folder, '.out.jsonl.part.json');
    const found = () =>
      (existsSync(note) && JSON.parse(readFileSync(note, 'utf8')).checkpoint?.found) || 0;
    // The job is short, so the worker is held: first until a note is due, and then for good.
    worker.kill('SIGSTOP');
    const first = start(...words);
    await until(() => redis.exists('hassekit:runs'));
    await sleep(500);
    worker.kill('SIGCONT');
    await until(() => found() > 1);
    worker.kill('SIGSTOP');
    await kill(first);
    await redis.del('hassekit:runs');
    expect(existsSync(join(folder, 'out.jsonl'))).toBe(false);

    const second = start(...words);
    await until(() => redis.exists('hassekit:runs'));
    await kill(worker);
    await kill(server);
    await startServer();
    await startWorker();
    expect(await second.result).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Resuming.*Lost Redis/s),
    });
    const alone = hassekit(['concepts', join(folder, 'listed.cxt'), '--to', 'jsonl']).stdout;
    expect(readFileSync(join(folder, 'out.jsonl'), 'utf8') === alone).toBe(true);
    expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
  });

  it('gives the same count after the same deaths', async () => {
    const [worker] = [await startWorker(), await startWorker()];
    const first = start('concepts', 'counted.cxt', '--count');
    await until(hasKey('checkpoint'));
    await kill(worker);
    await kill(first);
    const second = start('concepts', 'counted.cxt', '--count');
    await until(() => second.seen.stderr.includes('Resuming'));
    await kill(server);
    await startServer();
    expect(await second.result).toMatchObject({
      status: 0,
      stdout: hassekit(['concepts', join(folder, 'counted.cxt'), '--count']).stdout,
    });
  });

  it('lists intents alone as one machine does', async () => {
    await startWorker();
    const words = ['--no-extents', '--to', 'jsonl'];
    const { stdout } = await start('concepts', 'small.cxt', ...words).result;
    expect(stdout).toBe(hassekit(['concepts', join(folder, 'small.cxt'), ...words]).stdout);
    expect(stdout.split('\n')).toHaveLength(small.countConcepts() + 1);
  });

  it('leaves nothing when it is cancelled', async () => {
    await startWorker();
    const submitter = start('concepts', 'counted.cxt', '-o', 'gone.jsonl');
    await until(hasKey('active'));
    submitter.kill('SIGINT');
    expect((await submitter.result).stderr).toBe('error: The search was cancelled.\n');
    expect(readdirSync(folder).filter((name) => name.includes('gone'))).toEqual([]);
  });

  it('says what is wrong, and never the password', async () => {
    const failure = (address: string) =>
      new ClusterMiner({ url: address }).countConcepts(small).catch((error) => error.message);
    const stranger = redis.duplicate();
    await stranger.subscribe('hassekit:1:workers:99.0.0');
    const messages = await Promise.all(
      [url, `${url}/1`, url.replace('op3n', 'shut'), url.replace('redis:', 'rediss:')].map(failure),
    );
    stranger.disconnect();
    await kill(server);
    messages.push(
      await failure(url),
      ...[
        ['worker', url],
        ['concepts', url],
        ['worker', `--cluster=${url}/x`],
      ].map((words) => hassekitProcess(words).stderr),
    );
    await startServer();
    expect(messages).toEqual(
      [
        'No worker',
        'version 99.0.0',
        'refused the password',
        'Cannot reach',
        'ECONNREFUSED',
        'error',
        'Cannot read',
        'must be given as',
      ].map((part) => expect.stringContaining(part)),
    );
    expect(messages.join()).not.toContain('sesame');
  });
});
