// The rules that a worker applies, kept in step with the bucket.
import type { KV, KvEntry } from '@nats-io/kv';
import { createRuleSet } from '../rules.js';
import { quote } from '../values/describe.js';
import { FormulaError } from '../values/errors.js';
import { feedsInput, readRule } from './bucket.js';
import type { Log } from './log.js';
import { covers } from './names.js';
import type { Load, RoutingRule } from './stored-rule.js';
import { reasonOf } from './streams.js';
import { watchBucket } from './watch.js';

export class Routes {
  readonly tests = createRuleSet();
  private readonly rules = new Map<string, RoutingRule>();
  /** Of every rule in the bucket, the skipped ones too. */
  private readonly revisions = new Map<string, number>();
  /** The bucket's time of creation, and the last revision that has been seen or found to be gone. */
  private created = '';
  private revision = 0;
  private awaited = 0;
  private stopWatching: (() => void) | undefined;
  private reading: Promise<void> | undefined;
  private isStopped = false;

  constructor(
    private readonly bucket: KV,
    private readonly from: string,
    private readonly load: Load,
    private readonly log: Log,
  ) {}

  get skipped(): number {
    return this.revisions.size - this.rules.size;
  }

  get(id: string): RoutingRule | undefined {
    return this.rules.get(id);
  }

  destinations(): Set<string> {
    return new Set(Array.from(this.rules.values(), ({ to }) => to));
  }

  /** Reads the whole bucket, and follows it from then on. */
  read(): Promise<void> {
    return (this.reading ??= this.readAfresh().finally(() => (this.reading = undefined)));
  }

  /** A watch can go quiet with no error, as when its server is lost. Then it falls behind for good. */
  async check(): Promise<void> {
    if (this.reading !== undefined) return;
    const { created, state } = (await this.bucket.status()).streamInfo;
    const isBehind = this.revision < this.awaited || created !== this.created;
    this.awaited = state.last_seq;
    if (isBehind || this.stopWatching === undefined) await this.read();
  }

  warn(error: unknown): void {
    this.log.sometimes(
      'rules',
      `Cannot read the rules, so those known stay in force: ${reasonOf(error)}`,
    );
  }

  stop(): void {
    this.isStopped = true;
    this.stopWatching?.();
  }

  private async readAfresh(): Promise<void> {
    this.stopWatching?.();
    this.stopWatching = undefined;
    const { created, state } = (await this.bucket.status()).streamInfo;
    // In a bucket that was made anew, revisions start again.
    if (created !== this.created) for (const id of this.revisions.keys()) this.revisions.set(id, 0);
    this.created = created;
    this.revision = this.awaited = state.last_seq;
    const unseen = new Set(this.revisions.keys());
    this.stopWatching = await watchBucket(this.bucket, (entry) => {
      unseen.delete(entry.key);
      this.apply(entry);
    });
    for (const id of unseen) this.remove(id);
    if (this.isStopped) this.stop();
  }

  private apply(entry: KvEntry): void {
    const { key: id, revision } = entry;
    this.revision = Math.max(this.revision, revision);
    if (entry.operation !== 'PUT') return this.remove(id);
    if (this.revisions.get(id) === revision) return;
    let rule = readRule(entry, this.load);
    if (!(rule instanceof FormulaError) && covers(this.from, rule.to))
      rule = feedsInput(`The destination ${rule.to}`, this.from);
    if (rule instanceof FormulaError) {
      this.remove(id);
      this.log.always(`Skipped the rule ${quote(id)}. ${rule.message}`);
    } else {
      this.rules.set(id, rule);
      this.tests.set(id, rule.test);
    }
    this.revisions.set(id, revision);
  }

  private remove(id: string): void {
    this.rules.delete(id);
    this.tests.delete(id);
    this.revisions.delete(id);
  }
}
