// A real nats-server on loopback, for the router's tests and its benchmark.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export async function freePorts(count: number): Promise<number[]> {
  const holders = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(holders.map((holder) => once(holder, 'listening')));
  const ports = holders.map((holder) => (holder.address() as AddressInfo).port);
  await Promise.all(holders.map((holder) => once(holder.close(), 'close')));
  return ports;
}

export class NatsServer {
  readonly url: string;
  readonly folder = mkdtempSync(join(tmpdir(), 'jfvm-nats-'));
  private child: ChildProcess | undefined;

  /** `more` is further configuration. */
  constructor(
    readonly name: string,
    readonly port: number,
    more = '',
    hasJetStream = true,
  ) {
    this.url = `nats://127.0.0.1:${port}`;
    const jetstream = hasJetStream ? `jetstream { store_dir: ${JSON.stringify(this.folder)} }` : '';
    writeFileSync(
      join(this.folder, 'conf'),
      `server_name: ${name}\nlisten: "127.0.0.1:${port}"\n${jetstream}\n${more}`,
    );
  }

  static async start(more?: string, hasJetStream?: boolean): Promise<NatsServer> {
    return new NatsServer('single', (await freePorts(1))[0], more, hasJetStream).start();
  }

  static async cluster(): Promise<NatsServer[]> {
    const ports = await freePorts(6);
    const routes = ports.slice(3).map((port) => `"nats://127.0.0.1:${port}"`);
    const cluster = (i: number): string =>
      `cluster { name: three, listen: "127.0.0.1:${ports[3 + i]}", routes: [${routes}] }`;
    return Promise.all([0, 1, 2].map((i) => new NatsServer(`s${i}`, ports[i], cluster(i)).start()));
  }

  start(): Promise<this> {
    // Debian puts it where a user's PATH does not look.
    const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
    const child = (this.child = spawn('nats-server', ['-c', join(this.folder, 'conf')], { env }));
    const kill = (): boolean => child.kill('SIGKILL');
    process.once('exit', kill);
    child.once('exit', () => process.off('exit', kill));
    return new Promise((resolve, reject) => {
      let log = '';
      child.stderr.on('data', (text: Buffer) => {
        log = `${log}${text}`.slice(-10_000);
        if (log.includes('Server is ready')) resolve(this);
      });
      child.once('exit', () => reject(new Error(`nats-server did not start:\n${log}`)));
      child.once('error', (cause) =>
        reject(new Error('Cannot run nats-server. Is it installed?', { cause })),
      );
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    if (this.child?.kill(signal)) await once(this.child, 'exit');
    this.child = undefined;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
