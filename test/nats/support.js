import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { connect, headers } from '@nats-io/transport-node';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { NatsServer } from '../../scripts/nats-server.js';
import { compile } from '../../src/index.js';
import { putRule } from '../../src/router/index.js';

export const COMMAND = fileURLToPath(new URL('../../dist/node/jfvm-router.cjs', import.meta.url));
export const RUN = ['run', '--from', 'events.>', '--dead-letters', 'dead'];

/** The built command, with none of this machine's settings for NATS. */
export function launch(args, env, nodeFlags = []) {
  const child = spawn(process.execPath, [...nodeFlags, COMMAND, ...args], {
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].on('data', (text) => (output[name] += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

export async function again(attempt) {
  for (let left = 120; ; left--) {
    try {
      return await attempt();
    } catch (error) {
      if (left === 0) throw error;
      await sleep(250);
    }
  }
}

/** Servers, a client of them, and the means to work the router, all of which end with the test. */
export class Site {
  static async start({ servers, streams = ['events.>', 'out.>', 'dead'], client } = {}) {
    const site = new Site();
    site.servers = servers ?? [await NatsServer.start()];
    site.url = site.servers.map(({ url }) => url).join();
    onTestFinished(async () => {
      await site.connection?.close();
      for (const server of site.servers) await server.remove();
    });
    const options = { maxReconnectAttempts: -1, reconnectTimeWait: 100, ...client };
    site.connection = await connect({ servers: site.url.split(','), ...options });
    site.manager = await jetstreamManager(site.connection, { checkAPI: false, timeout: 2000 });
    site.jetstream = jetstream(site.connection);
    for (const subject of streams) await site.addStream(subject);
    return site;
  }

  /** A stream is named for its subject's first token. */
  addStream(subject, config) {
    const stream = {
      name: subject.split('.')[0],
      subjects: [subject],
      num_replicas: this.servers.length,
    };
    return again(() => this.manager.streams.add({ ...stream, ...config }));
  }

  command(...args) {
    return launch([...args, '--server', this.url]).ended;
  }

  put(id, to, source, select) {
    const rule = { to, test: compile(source), select: select && compile(select) };
    return again(() => putRule(this.connection, id, rule));
  }

  async worker(flags = [], env, nodeFlags) {
    const worker = launch([...RUN, '--server', this.url, '--http', '0', ...flags], env, nodeFlags);
    await expect.poll(() => worker.child.exitCode ?? worker.output.stderr).toMatch('Ready');
    const [address] = /http:\S+/.exec(worker.output.stderr);
    const get = (path) => fetch(`${address}${path}`);
    const metric = async (name) => {
      const lines = (await (await get('/metrics')).text()).split('\n');
      return Number(lines.find((line) => line.startsWith(`jfvm_router_${name} `))?.split(' ')[1]);
    };
    return { ...worker, address, get, metric };
  }

  publish(event, fields = {}) {
    const sent = headers();
    for (const [name, values] of Object.entries(fields))
      for (const value of [values].flat()) sent.append(name, value);
    const body =
      typeof event === 'string' || event instanceof Uint8Array ? event : JSON.stringify(event);
    return this.jetstream.publish('events.in', body, { headers: sent });
  }

  async publishMany(from, to, make = (n) => ({ n })) {
    for (let start = from; start < to; start += 250) {
      const numbers = Array.from({ length: Math.min(250, to - start) }, (_, i) => start + i);
      await Promise.all(numbers.map((n) => this.publish(make(n))));
    }
  }

  async count(stream) {
    return (await again(() => this.manager.streams.info(stream))).state.messages;
  }

  /** The events that the router has not yet acknowledged. */
  async backlog() {
    const consumers = await again(async () => {
      const [{ name }] = await this.manager.consumers.list('events').next();
      return this.manager.consumers.info('events', name);
    });
    return consumers.num_pending + consumers.num_ack_pending;
  }

  settled() {
    return expect.poll(() => this.backlog()).toBe(0);
  }

  /** All that a stream holds, in order. */
  read(stream) {
    return again(async () => {
      const count = await this.count(stream);
      const messages = [];
      if (count === 0) return messages;
      const { name } = await this.manager.consumers.add(stream, {
        ack_policy: 'none',
        num_replicas: 1,
      });
      const consumer = await this.jetstream.consumers.get(stream, name);
      for await (const message of await consumer.fetch({ max_messages: count, expires: 30_000 })) {
        const fields = [...(message.headers ?? [])].map(([name, values]) => [name, values.join()]);
        messages.push({
          subject: message.subject,
          body: message.string(),
          ...Object.fromEntries(fields),
        });
      }
      expect(messages).toHaveLength(count);
      return messages;
    });
  }
}
