// npm run bench:router [-- EVENTS]: a worker with many rules against a loop that matches nothing.
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { Kvm } from '@nats-io/kv';
import { connect } from '@nats-io/transport-node';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { table } from '../scripts/docs/markdown.js';
import { NatsServer } from '../scripts/nats-server.js';
import { compile } from '../src/index.js';
import { DEFAULT_BUCKET } from '../src/router/names.js';
import { encodeRule } from '../src/router/stored-rule.js';
import { flights } from './data.js';
import { digits } from './report.js';
import { MACHINE, summarise } from './timing.js';

const EVENTS = Number(process.argv[2] ?? 60_000);
const RULES = 10_000;
const DESTINATIONS = 100;
const ROUNDS = 3;
const EVENT_BYTES = 1000;
/** The share of the events that goes by before the clock starts. */
const WARM_UP = 1 / 6;
const LONGEST_RUN_MS = 600_000;

interface Run {
  readonly perSecond: number;
  readonly cpuMicroseconds: number;
  readonly peakMiB: number;
}

const server = await NatsServer.start();
const connection = await connect({ servers: server.url, noAsyncTraces: true });
const manager = await jetstreamManager(connection);
const CONTESTANTS = {
  'Bare loop': ['bench/router/bare.js', server.url],
  'jfvm-router': [
    'dist/node/jfvm-router.cjs',
    'run',
    '--server',
    server.url,
    '--from',
    'events',
    '--dead-letters',
    'dead',
  ],
};

async function inBatches(
  from: number,
  to: number,
  start: (i: number) => Promise<unknown>,
): Promise<void> {
  for (let first = from; first < to; first += 500)
    await Promise.all(
      Array.from({ length: Math.min(500, to - first) }, (_, i) => start(first + i)),
    );
}

/** About 1 kB, which exactly one rule matches. */
function event(i: number): string {
  const legs = Array.from({ length: 9 }, (_, leg) => flights[(9 * i + leg) % flights.length]);
  const order = {
    id: i,
    type: 'order',
    customer: `c${(i * 7919) % RULES}`,
    total: 60 + (i % 40),
    legs,
    note: '',
  };
  return JSON.stringify({
    ...order,
    note: 'x'.repeat(Math.max(0, EVENT_BYTES - JSON.stringify(order).length)),
  });
}

async function addEvents(from: number, to: number): Promise<void> {
  const client = jetstream(connection);
  await inBatches(from, to, (i) => client.publish('events', event(i)));
}

async function time([script, ...args]: string[], events: number): Promise<Run> {
  await manager.streams.add({ name: 'out', subjects: ['out.>'] });
  const child = fork(script, args, {
    execArgv: ['--require', './bench/router/usage.cjs'],
    silent: true,
  });
  const deadline = performance.now() + LONGEST_RUN_MS;
  async function after(
    least: number,
  ): Promise<{ count: number; at: number; usage: NodeJS.ResourceUsage }> {
    while (child.exitCode === null && performance.now() < deadline) {
      const [count, at] = [(await manager.streams.info('out')).state.messages, performance.now()];
      if (count >= least && child.send('usage'))
        return { count, at, usage: (await once(child, 'message'))[0] };
      await sleep(20);
    }
    throw new Error(`${script} did not finish: ${child.stderr?.read()}`);
  }
  try {
    const [start, end] = [await after(WARM_UP * EVENTS), await after(events)];
    if (end.count !== events) throw new Error(`${script} published ${end.count} of ${events}`);
    const cpu = ({ usage }: typeof end): number => usage.userCPUTime + usage.systemCPUTime;
    return {
      perSecond: (1000 * (end.count - start.count)) / (end.at - start.at),
      cpuMicroseconds: (cpu(end) - cpu(start)) / (end.count - start.count),
      peakMiB: end.usage.maxRSS / 1024,
    };
  } finally {
    if (child.kill('SIGKILL')) await once(child, 'exit');
    await manager.streams.delete('out');
    for (const { name } of await manager.consumers.list('events').next())
      await manager.consumers.delete('events', name);
  }
}

try {
  for (const name of ['events', 'dead']) await manager.streams.add({ name, subjects: [name] });
  const bucket = await new Kvm(connection).create(DEFAULT_BUCKET);
  await inBatches(0, RULES, (i) => {
    const test = compile(`type == "order" && customer == "c${i}" && total > 50`);
    return bucket.put(`r${i}`, encodeRule({ to: `out.d${i % DESTINATIONS}`, test }));
  });
  await addEvents(0, EVENTS);
  const rounds: Run[][] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([
      await time(CONTESTANTS['Bare loop'], EVENTS),
      await time(CONTESTANTS['jfvm-router'], EVENTS),
    ]);
  const median = (of: (round: Run[]) => number): string => digits(summarise(rounds.map(of)).median);
  const rows = Object.keys(CONTESTANTS).map((name, i) => [
    name,
    median((runs) => runs[i].perSecond),
    `${median((runs) => (100 * runs[i].perSecond) / runs[0].perSecond)}%`,
    median((runs) => runs[i].cpuMicroseconds),
    median((runs) => runs[i].peakMiB),
  ]);
  console.log(
    `${EVENTS} events and ${RULES} rules, with nats-server ${connection.info?.version} and ${MACHINE}\n`,
  );
  console.log(
    table(['', 'Events a second', 'Of the bare loop', 'CPU µs an event', 'Peak MiB'], rows),
  );
  await addEvents(EVENTS, 10 * EVENTS);
  const { peakMiB } = await time(CONTESTANTS['jfvm-router'], 10 * EVENTS);
  console.log(`\nOver ten times the events, the worker's peak is ${digits(peakMiB)} MiB.`);
} finally {
  await connection.close();
  await server.remove();
}
