import { Kvm } from '@nats-io/kv';
import { describe, expect, test } from 'vitest';
import { NatsServer } from '../../scripts/nats-server.js';
import { compile } from '../../src/index.js';
import { deleteRule, listRules, putRule, startRouter } from '../../src/router/index.js';
import { encodeRule } from '../../src/router/stored-rule.js';
import { RUN, Site } from './support.js';

test('a newcomer gets from nothing to a routed event', async () => {
  const site = await Site.start({ streams: [] });
  expect(await site.command('put', '--to', 'alerts.late', 'late', 'delay > 30')).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  const refused = await site.command(...RUN);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/No stream covers the input events\.>.*--create-streams/),
  });
  await site.worker(['--create-streams']);
  await site.put('later', 'alerts.later', 'delay > 40');
  await expect
    .poll(async () => {
      await site.publish({ delay: 45 });
      return site.manager.streams.names('alerts.*').next();
    })
    .toHaveLength(2);
  const [stream] = await site.manager.streams.names('alerts.late').next();
  expect((await site.read(stream))[0]).toMatchObject({ body: '{"delay":45}', 'Jfvm-Rule': 'late' });
});

test('rules of every language get the bytes and headers of the events that they match, in order', async () => {
  const site = await Site.start();
  await site.command('put', '--to', 'out.a', 'a', 'n > 1');
  await site.command(
    'put',
    '--to',
    'out.b',
    '--lang',
    'jmespath',
    '--select',
    '{key: id}',
    'b',
    'n == `2`',
  );
  await site.command('put', '--to', 'out.a', '--lang', 'jsonata', 'c', 'id = 9007199254740993');
  const spelt = '{ "n": 2.0,\n "id": 9007199254740993, "text": "é\\u00e9" }';
  await site.publish('{"n": 1, "id": 9007199254740992}');
  await site.publish(spelt, {
    Trace: ['x', 'y'],
    'Nats-Msg-Id': 'mine',
    'Nats-Expected-Stream': 'events',
    'jfvm-rule': 'forged',
  });
  await site.publishMany(3, 2003);
  await site.worker();
  await site.settled();
  const out = await site.read('out');
  const [ofSpelt, others] = [true, false].map((is) =>
    out.filter((message) => 'Trace' in message === is),
  );
  const headers = {
    Trace: 'x,y',
    'Jfvm-Source-Msg-Id': 'mine',
    'Jfvm-Source-Expected-Stream': 'events',
    'Jfvm-Source-rule': 'forged',
    'Nats-Msg-Id': expect.any(String),
  };
  expect(ofSpelt.sort((a, b) => a['Jfvm-Rule'].localeCompare(b['Jfvm-Rule']))).toEqual([
    { subject: 'out.a', body: spelt, 'Jfvm-Rule': 'a', ...headers },
    { subject: 'out.b', body: '{"key":9007199254740993}', 'Jfvm-Rule': 'b', ...headers },
    { subject: 'out.a', body: spelt, 'Jfvm-Rule': 'c', ...headers },
  ]);
  expect(others.map(({ body }) => JSON.parse(body).n)).toEqual(
    Array.from({ length: 2000 }, (_, i) => i + 3),
  );
  expect(await site.count('dead')).toBe(0);
});

test('the first event meets every one of many rules', async () => {
  const site = await Site.start();
  const bucket = await new Kvm(site.connection).create('jfvm-rules');
  const rule = encodeRule({ to: 'out.all', test: compile('n == 1') });
  await Promise.all(Array.from({ length: 3000 }, (_, i) => bucket.put(`r${i}`, rule)));
  await bucket.delete('r0');
  await site.publish({ n: 1 });
  await site.worker();
  await site.settled();
  expect(await site.count('out')).toBe(2999);
});

describe('what cannot be delivered', () => {
  test('goes to the dead letters with its cause, and holds up nothing else', async () => {
    const site = await Site.start();
    await site.addStream('small', { max_msg_size: 300 });
    // A plain subscriber hides from a publisher that there is no stream.
    site.connection.subscribe('nowhere');
    // Nor is what one answers an acknowledgement.
    site.connection.subscribe('small', { callback: (_, message) => void message.respond('{}') });
    await site.put('all', 'out.all', 'true()');
    await site.put('raises', 'out.x', 'kind == "raises" && 1 + text');
    await site.put('runaway', 'out.x', 'kind == "runaway" && rept(kind, 1e7)');
    await site.put('reshapes', 'out.x', 'kind == "reshapes"', '1 / 0');
    await site.put('lost', 'nowhere', 'kind == "lost"');
    await site.put('narrow', 'small', 'kind == "narrow"');
    await site.command(
      'put',
      '--to',
      'out.x',
      '--lang',
      'jsonata',
      '--select',
      'absent',
      'nothing',
      'kind = "nothing"',
    );
    const events = [
      '{"n":',
      '',
      '1 2',
      Uint8Array.of(0x22, 0xff, 0x22),
      { kind: 'raises', text: 'a\r\nEvil: 1\r\nNats-Rollup: all' },
      { kind: 'runaway' },
      { kind: 'reshapes' },
      { kind: 'lost' },
      { kind: 'narrow', pad: 'x'.repeat(300) },
      { kind: 'nothing' },
      `"${'x'.repeat(2 ** 20 - 40)}"`,
      { kind: 'fine' },
    ];
    for (const event of events) await site.publish(event, { T: '1' });
    const worker = await site.worker();
    await site.settled();
    const dead = (await site.read('dead')).sort((a, b) => a['Jfvm-Sequence'] - b['Jfvm-Sequence']);
    expect(
      dead.map((letter) =>
        ['Sequence', 'Cause', 'Rule', 'Error-Code', 'Omitted']
          .map((name) => letter[`Jfvm-${name}`] ?? '')
          .join(' ')
          .trim(),
      ),
    ).toEqual([
      '1 malformed  invalid-json',
      '2 malformed  invalid-json',
      '3 malformed  invalid-json',
      '4 malformed  invalid-encoding',
      '5 rule-failed raises invalid-type',
      '6 rule-failed runaway limit-size',
      '7 rule-failed reshapes division-by-zero',
      '8 no-stream lost',
      '9 too-large narrow',
      '10 rule-failed nothing invalid-value',
      '11 too-large all  event',
    ]);
    expect(dead[4]).toMatchObject({
      body: JSON.stringify(events[4]),
      T: '1',
      'Jfvm-Subject': 'events.in',
      'Jfvm-Stream': 'events',
      'Jfvm-Error': expect.stringContaining('Evil'),
    });
    expect(dead[4]).not.toHaveProperty('Evil');
    expect((await site.read('out')).map(({ body }) => JSON.parse(body).kind)).toEqual([
      'raises',
      'runaway',
      'reshapes',
      'lost',
      'narrow',
      'nothing',
      'fine',
    ]);
    expect(await worker.metric('dead_letters_total{cause="rule-failed"}')).toBe(4);
    expect(worker.output.stderr).not.toContain('Evil');
  });

  test("has an error that is all the event's text as one harmless header", async () => {
    const site = await Site.start();
    await site.command('put', '--to', 'out.x', '--lang', 'jsonata', 'shouts', '$error(text)');
    await site.publish({ text: `a\r\nNats-Rollup: all\r\n${'x'.repeat(5000)}` });
    await site.worker();
    await site.settled();
    const [letter] = await site.read('dead');
    expect(letter['Jfvm-Error']).toMatch(/^a.+Nats_Rollup: all.+x$/);
    expect(letter['Jfvm-Error'].length).toBeLessThan(600);
    expect(letter).not.toHaveProperty('Nats-Rollup');
  });

  test('includes a destination that the worker may not publish to, or whose stream has gone', async () => {
    const users = '{ user: a, password: b, permissions: { publish: { deny: "out.secret" } } }';
    const site = await Site.start({
      servers: [await NatsServer.start(`authorization { users: [${users}] }`)],
      client: { user: 'a', pass: 'b' },
    });
    await site.put('open', 'out.open', 'n > 0');
    await site.put('secret', 'out.secret', 'n == 1');
    site.url = site.url.replace('//', '//a:b@');
    await site.worker();
    await site.publish({ n: 1 });
    await site.settled();
    await site.manager.streams.delete('out');
    await site.publish({ n: 2 });
    await site.settled();
    expect((await site.read('dead')).map((letter) => letter['Jfvm-Cause'])).toEqual([
      'refused',
      'no-stream',
    ]);
  });

  test('is not acknowledged while the dead letters have no stream', async () => {
    const site = await Site.start();
    const worker = await site.worker();
    await site.manager.streams.delete('dead');
    await site.publish('{');
    await expect.poll(() => worker.metric('retries_total')).toBeGreaterThan(2);
    expect(await site.backlog()).toBe(1);
    await site.addStream('dead');
    await site.settled();
    expect(await site.read('dead')).toMatchObject([{ body: '{' }]);
  });
});

test('a damaged rule, and one that feeds the input, are reported and skipped', async () => {
  const site = await Site.start();
  await site.put('good', 'out.good', 'true()');
  await site.put('damaged', 'out.damaged', 'true()');
  await site.put('loop', 'events.again', 'true()');
  const worker = await site.worker();
  await (await new Kvm(site.connection).open('jfvm-rules')).put('damaged', 'JFRR\x01\x00junk');
  await expect.poll(() => worker.metric('skipped_rules')).toBe(2);
  await site.publish({});
  await site.settled();
  expect([await site.count('events'), await site.read('out')]).toMatchObject([
    1,
    [{ subject: 'out.good' }],
  ]);
  await expect
    .poll(() => worker.output.stderr)
    .toMatch(/Skipped the rule "loop".*go round[^]*Skipped the rule "damaged".*checksum/);
  expect((await site.command('list')).stdout).toMatch(/^{"id":"damaged","error":".*checksum/);
  expect(await site.command('put', '--to', 'events.x', 'loop2', 'true()')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('go round'),
  });
});

test('the library does what the command does', async () => {
  const site = await Site.start();
  const { connection } = site;
  const options = { bucket: 'mine' };
  expect(await listRules(connection, options)).toEqual(new Map());
  await putRule(
    connection,
    'big',
    { to: 'out.big', test: compile('n > 5'), select: compile('n') },
    options,
  );
  expect((await listRules(connection, options)).get('big').select.source).toBe('n');
  const router = await startRouter(connection, {
    ...options,
    from: 'events.*',
    deadLetters: 'dead',
    log() {},
  });
  await site.publishMany(0, 8);
  await site.settled();
  expect(router.isReady).toBe(true);
  await router.stop();
  expect([router.isReady, connection.isClosed()]).toEqual([false, false]);
  expect((await site.read('out')).map(({ body }) => body)).toEqual(['6', '7']);
  expect([
    await deleteRule(connection, 'big', options),
    await deleteRule(connection, 'big', options),
  ]).toEqual([true, false]);
});
