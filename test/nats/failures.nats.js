// Every match arrives once, whatever fails in mid-run.
import { Kvm } from '@nats-io/kv';
import { expect, test } from 'vitest';
import { NatsServer } from '../../scripts/nats-server.js';
import { deleteRule } from '../../src/router/index.js';
import { again, Site } from './support.js';

const EVENTS = 12_000;
const QUICK = ['--ack-wait', '2'];
const numbers = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

async function busySite(options) {
  const site = await Site.start(options);
  await site.put('all', 'out.all', 'n >= 0');
  await site.put('even', 'out.even', 'mod(n, 2) == 0');
  // It matches nothing, and makes the run last long enough to be caught in the middle.
  await site.put('slow', 'out.slow', 'length(split(rept("a,", 3000 + n - n), ",")) < 0');
  await site.publishMany(0, EVENTS);
  return site;
}

async function numbersAt(site, subject) {
  const messages = (await site.read('out')).filter((message) => message.subject === subject);
  return messages.map(({ body }) => JSON.parse(body).n).sort((a, b) => a - b);
}

/** Waits until the run is well under way, and makes sure that it is not over. */
async function midRun(site) {
  await expect.poll(() => site.count('out'), { interval: 5 }).toBeGreaterThan(1000);
  expect(await site.count('out')).toBeLessThan(1.5 * EVENTS);
}

async function expectEachOnce(site) {
  await site.settled();
  expect(await numbersAt(site, 'out.all')).toEqual(numbers(0, EVENTS));
  expect(await numbersAt(site, 'out.even')).toEqual(numbers(0, EVENTS).filter((n) => n % 2 === 0));
  expect(await site.count('dead')).toBe(0);
}

test('when a worker is killed, and others take its events', async () => {
  const site = await busySite();
  const doomed = await site.worker(QUICK);
  await midRun(site);
  doomed.child.kill('SIGKILL');
  await Promise.all([site.worker(), site.worker()]);
  await expectEachOnce(site);
});

test('when a worker is killed between two publishes of one event', async () => {
  const site = await Site.start();
  await site.addStream('full', { max_msgs: 1, discard: 'new' });
  await site.put('first', 'out.all', 'true()');
  await site.put('second', 'full', 'true()');
  await site.publishMany(0, 10);
  const doomed = await site.worker(QUICK);
  await expect.poll(() => site.count('out')).toBe(10);
  doomed.child.kill('SIGKILL');
  await site.manager.streams.update('full', { max_msgs: -1 });
  const heir = await site.worker();
  await site.settled();
  expect([await site.count('out'), await site.count('full')]).toEqual([10, 10]);
  expect(await heir.metric('duplicates_total')).toBeGreaterThanOrEqual(9);
});

test.each(['SIGTERM', 'SIGKILL'])('when the server restarts after %s', async (signal) => {
  const site = await busySite();
  const worker = await site.worker(QUICK);
  await midRun(site);
  await site.servers[0].stop(signal);
  await expect.poll(async () => (await worker.get('/readyz')).status).toBe(503);
  expect((await worker.get('/healthz')).status).toBe(200);
  await site.servers[0].start();
  await expectEachOnce(site);
  await expect.poll(async () => (await worker.get('/readyz')).status).toBe(200);
  await site.put('new', 'out.new', 'n < 0');
  await expect.poll(() => worker.metric('rules')).toBe(4);
});

test.each(['events', 'out'])(
  'when the leader of the stream %s is killed, in a cluster of three',
  async (stream) => {
    const site = await busySite({ servers: await NatsServer.cluster() });
    const worker = await site.worker(QUICK);
    await midRun(site);
    const { leader } = (await site.manager.streams.info(stream)).cluster;
    await site.servers.find(({ name }) => name === leader).stop();
    await expectEachOnce(site);
    await site.put('new', 'out.new', 'n < 0');
    await expect.poll(() => worker.metric('rules')).toBe(4);
  },
);

test('when a worker is asked to stop, with no wait for redelivery', async () => {
  const site = await busySite();
  const first = await site.worker(['--ack-wait', '3600']);
  await midRun(site);
  first.child.kill('SIGTERM');
  expect(await first.ended).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Stopped\n$/),
  });
  const second = await site.worker();
  await expectEachOnce(site);
  expect(await second.metric('duplicates_total')).toBe(0);
});

test('while other rules change under load', async () => {
  const site = await busySite();
  const workers = await Promise.all([site.worker(), site.worker()]);
  let changes = 0;
  for (; changes < 20 || (await site.backlog()) > 0; changes++) {
    await site.put('all', 'out.all', `n >= -${changes}`);
    await site.put(`other${changes % 5}`, 'out.other', `n == ${changes * 500}`);
    await deleteRule(site.connection, `other${(changes + 2) % 5}`);
  }
  await expectEachOnce(site);

  for (const i of numbers(0, 5)) await deleteRule(site.connection, `other${i}`);
  await deleteRule(site.connection, 'even');
  await site.put('all', 'out.moved', 'true()');
  for (const id of ['a', 'b', 'c', 'd', 'e', 'f', 'g']) await site.put(id, 'out.x', 'false()');
  for (const worker of workers) await expect.poll(() => worker.metric('rules')).toBe(9);
  await site.manager.streams.purge('out');
  await site.publishMany(0, 100);
  await site.settled();
  expect([await site.count('out'), await numbersAt(site, 'out.moved')]).toEqual([
    100,
    numbers(0, 100),
  ]);
});

test('a worker follows a bucket that is made anew', async () => {
  const site = await Site.start();
  for (const id of ['a', 'b', 'c']) await site.put(id, 'out.old', 'true()');
  const worker = await site.worker();
  await again(async () => (await new Kvm(site.connection).open('jfvm-rules')).destroy());
  await site.put('a', 'out.new', 'true()');
  await expect.poll(() => worker.metric('rules')).toBe(1);
  await site.publish({});
  await site.settled();
  expect(await site.read('out')).toMatchObject([{ subject: 'out.new' }]);
});

test('a full destination holds a worker back, with few events in memory', async () => {
  const site = await busySite();
  await site.manager.streams.update('out', { max_msgs: 100, discard: 'new' });
  const worker = await site.worker(QUICK);
  await expect.poll(() => worker.metric('retries_total')).toBeGreaterThan(5000);
  expect(await worker.metric('held_events')).toBeLessThanOrEqual(1024);
  await site.manager.streams.update('out', { max_msgs: -1 });
  await expectEachOnce(site);
});

test('events that a full destination holds are not redelivered, and go when their rule does', async () => {
  const site = await Site.start();
  await site.manager.streams.update('out', { max_msgs: 1, discard: 'new' });
  await site.put('all', 'out.all', 'true()');
  await site.publishMany(0, 3);
  const worker = await site.worker(['--ack-wait', '4']);
  // That many retries take twice the wait for an acknowledgement.
  await expect.poll(() => worker.metric('retries_total')).toBeGreaterThan(24);
  expect(await worker.metric('held_events')).toBe(2);
  await deleteRule(site.connection, 'all');
  await site.settled();
  expect(await site.read('dead')).toMatchObject([
    { 'Jfvm-Cause': 'refused' },
    { 'Jfvm-Cause': 'refused' },
  ]);
});
