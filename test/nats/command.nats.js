import { credsAuthenticator, nkeys } from '@nats-io/transport-node';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { freePorts, NatsServer } from '../../scripts/nats-server.js';
import { launch, RUN, Site } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'jfvm-router-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const failing = (status, text) => ({ status, stdout: '', stderr: expect.stringMatching(text) });

test('put, list and delete', async () => {
  const site = await Site.start();
  expect(await site.command('list')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(await site.command('put', '--to', 'out.b', 'b', "s == 'open'")).toEqual(
    failing(0, /Warning: .*\n.*s == 'open'\n.*\^/),
  );
  await site.command('put', '--to', 'out.a', '--lang', 'jsonata', '--select', '"\u009b"', 'a', 'n');
  expect((await site.command('list')).stdout).toBe(
    '{"id":"a","to":"out.a","language":"jsonata","expression":"n","select":"\\"\\u009b\\""}\n' +
      '{"id":"b","to":"out.b","language":"json-formula","expression":"s == \'open\'"}\n',
  );
  expect((await site.command('delete', 'a')).status).toBe(0);
  expect(await site.command('delete', 'a')).toEqual(failing(1, 'There is no rule "a"'));
  expect((await site.command('list', '--bucket', 'other')).stdout).toBe('');
});

test('what is bad is refused with its cause, and nothing is stored', async () => {
  const site = await Site.start();
  for (const [args, status, text] of [
    [['put', '--to', 'out.a', 'a', 'n >'], 3, /SyntaxError.*\n1 \| n >/],
    [['put', '--to', 'out.a', '--select', '[', 'a', 'n'], 3, '--select: SyntaxError'],
    [['put', '--to', 'out.a', 'a', `"${'x'.repeat(5000)}"`], 3, '--limit sourceLength=N'],
    [['put', '--to', 'out.a', '--lang', 'jsonata', 'a', '$eval(s)'], 2, 'no parser'],
    [['put', '--to', 'out.a', '--edition', '9', 'a', 'n'], 2, 'edition'],
    [['put', '--to', 'out.a', 'a b', 'n'], 2, "rule's id"],
    [['put', '--to', 'out.*', 'a', 'n'], 2, 'no spaces or wildcards'],
    [['put', '--to', '$JS.API.STREAM.PURGE.out', 'a', 'n'], 2, "NATS's own"],
    [['put', 'a', 'n'], 2, '--to'],
    [['run', '--from', 'events.>', '--dead-letters', 'events.dead'], 2, 'go round'],
    [
      ['run', '--from', 'events.>', '--dead-letters', 'absent'],
      2,
      'No stream covers the subject for dead letters absent',
    ],
    [[...RUN, '--ack-wait', '0'], 2, '--ack-wait must be'],
    [[...RUN, '--http', `${site.servers[0].port}`], 2, 'Cannot listen on 127.0.0.1:.*in use'],
  ])
    expect(await site.command(...args), args.join(' ')).toEqual(failing(status, text));
  expect((await site.command('list')).stdout).toBe('');
});

test('a server that is not there, or has no JetStream, is explained', async () => {
  const [port] = await freePorts(1);
  expect(await launch(['list', '--server', `127.0.0.1:${port}`]).ended).toEqual(
    failing(2, `Cannot connect to 127.0.0.1:${port}`),
  );
  const site = await Site.start({ servers: [await NatsServer.start('', false)], streams: [] });
  expect(await site.command(...RUN)).toEqual(failing(2, 'start the server with -js'));
});

test('a worker loads no parser, takes --limit, and serves metrics on loopback', async () => {
  const site = await Site.start();
  await site.command('put', '--to', 'out.a', '--lang', 'jsonata', 'a', '$length($pad("", n))');
  const report = file(
    'report.cjs',
    "process.on('exit', () => console.log(Object.keys(require.cache).join()))",
  );
  const worker = await site.worker(['--limit', 'size=1000'], {}, ['--require', report]);
  for (const n of [10, 10_000]) await site.publish({ n });
  await site.settled();
  expect(worker.address).toMatch('http://127.0.0.1:');
  expect(await (await worker.get('/metrics')).text()).toMatch(
    /^# HELP jfvm_router_events_total .*\n# TYPE \S+ counter\n\S+ 2\n/,
  );
  expect([
    await site.count('out'),
    await site.count('dead'),
    (await worker.get('/')).status,
  ]).toEqual([1, 1, 404]);
  worker.child.kill('SIGINT');
  const { stdout } = await worker.ended;
  expect(stdout).toContain('@nats-io');
  expect(stdout).not.toContain('antlr');
});

describe('access', () => {
  const SECRET = 's3cret-of-mine';

  test('by a token, which no message shows', async () => {
    const site = await Site.start({
      servers: [await NatsServer.start(`authorization { token: "${SECRET}" }`)],
      client: { token: SECRET },
    });
    const holding = (token) => site.url.replace('//', `//${token}@`);
    const runs = await Promise.all([
      site.command('list', '--token-file', file('token', `${SECRET}\n`)),
      launch(['list', '--server', site.url], { NATS_TOKEN: SECRET }).ended,
      launch(['list'], { NATS_URL: holding(SECRET) }).ended,
      launch(['list', '--server', holding(`${SECRET}x`)]).ended,
      launch(['list', '--server', holding(`${SECRET}/x`)]).ended,
      site.command('list', `--tokn=${SECRET}`),
      site.command('list', '--creds', file('token', SECRET)),
      site.command('list'),
    ]);
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 2, 2, 2, 2, 2]);
    expect(runs[3].stderr).toMatch(/Authorization Violation/i);
    site.url = holding(SECRET);
    const worker = await site.worker();
    await site.servers[0].stop();
    await site.servers[0].start();
    await expect.poll(() => worker.output.stderr).toMatch('Reconnected');
    expect(JSON.stringify([runs, worker.output])).not.toContain(SECRET);
  });

  test('by a credentials file', async () => {
    const [operator, system, account, user] = [
      nkeys.createOperator(),
      nkeys.createAccount(),
      nkeys.createAccount(),
      nkeys.createUser(),
    ];
    const encode = (value) => Buffer.from(value).toString('base64url');
    const jwt = (issuer, subject, type, more) => {
      const claims = {
        iss: issuer.getPublicKey(),
        sub: subject.getPublicKey(),
        nats: { type, version: 2, ...more },
      };
      const signed = [{ typ: 'JWT', alg: 'ed25519-nkey' }, claims]
        .map((part) => encode(JSON.stringify(part)))
        .join('.');
      return `${signed}.${encode(issuer.sign(Buffer.from(signed)))}`;
    };
    const open = { subs: -1, data: -1, payload: -1 };
    const limits = {
      ...open,
      conn: -1,
      mem_storage: -1,
      disk_storage: -1,
      streams: -1,
      consumer: -1,
    };
    const server = await NatsServer.start(`operator: "${jwt(operator, operator, 'operator')}"
      system_account: ${system.getPublicKey()}
      resolver: MEMORY
      resolver_preload { ${system.getPublicKey()}: "${jwt(operator, system, 'account')}"
        ${account.getPublicKey()}: "${jwt(operator, account, 'account', { limits })}" }`);
    const block = (name, text) => `-----BEGIN ${name}-----\n${text}\n------END ${name}------\n`;
    const creds =
      block('NATS USER JWT', jwt(account, user, 'user', open)) +
      block('USER NKEY SEED', Buffer.from(user.getSeed()));
    const site = await Site.start({
      servers: [server],
      client: { authenticator: credsAuthenticator(Buffer.from(creds)) },
    });
    expect(
      await site.command('put', '--creds', file('user.creds', creds), '--to', 'out.a', 'a', 'n'),
    ).toMatchObject({ status: 0 });
    expect((await site.command('list')).status).toBe(2);
  });

  test('by TLS, which is never given up once it is asked for', async () => {
    const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
    const request =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], {
      stdio: 'ignore',
    });
    const server = await NatsServer.start(
      `tls { cert_file: "${cert}", key_file: "${key}", ca_file: "${cert}", verify: true }`,
    );
    const site = await Site.start({
      servers: [server],
      client: { tls: { caFile: cert, certFile: cert, keyFile: key } },
    });
    const identity = ['--tls-cert', cert, '--tls-key', key];
    expect(await site.command('list', '--tls-ca', cert, ...identity)).toMatchObject({ status: 0 });
    expect(await site.command('list', ...identity)).toEqual(failing(2, /self.signed/));
    const plain = await Site.start();
    expect(await launch(['list', '--server', plain.url.replace('nats:', 'tls:')]).ended).toEqual(
      failing(2, /tls/i),
    );
  });
});
