// Putting, deleting and listing rules.
import type { KV, KvEntry } from '@nats-io/kv';
import type { NatsConnection } from '@nats-io/transport-node';
import { FormulaError, invalidOption } from '../values/errors.js';
import { checkBucket, checkId } from './names.js';
import { decodeRule, encodeRule, loaderFor, type Load, type RoutingRule } from './stored-rule.js';
import { Streams } from './streams.js';
import { watchBucket } from './watch.js';

export interface BucketOptions {
  /** The key-value bucket that holds the rules. The default is jfvm-rules. */
  readonly bucket?: string;
}

/** Adds or replaces a rule, and makes the bucket if there is none. */
export async function putRule(
  connection: NatsConnection,
  id: string,
  rule: RoutingRule,
  options?: BucketOptions,
): Promise<void> {
  const [key, bytes, name] = [checkId(id), encodeRule(rule), checkBucket(options?.bucket)];
  const streams = await Streams.on(connection);
  const input = await streams.inputFedBy(rule.to, name);
  if (input !== undefined) throw feedsInput(`The destination ${rule.to}`, input);
  await (await streams.bucket(name)).put(key, bytes);
}

/** Gives whether there was such a rule. */
export async function deleteRule(
  connection: NatsConnection,
  id: string,
  options?: BucketOptions,
): Promise<boolean> {
  const key = checkId(id);
  const bucket = await existingBucket(connection, options);
  if ((await bucket?.get(key))?.operation !== 'PUT') return false;
  await bucket?.delete(key);
  return true;
}

/** The rules in the order of their ids. One that is damaged is given as its error. */
export async function listRules(
  connection: NatsConnection,
  options?: BucketOptions,
): Promise<Map<string, RoutingRule | FormulaError>> {
  const bucket = await existingBucket(connection, options);
  const rules = new Map<string, RoutingRule | FormulaError>();
  const load = loaderFor({});
  if (bucket === undefined) return rules;
  const stop = await watchBucket(bucket, (entry) => {
    if (entry.operation === 'PUT') rules.set(entry.key, readRule(entry, load));
    else rules.delete(entry.key);
  });
  stop();
  return new Map([...rules].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function readRule({ key, value }: KvEntry, load: Load): RoutingRule | FormulaError {
  try {
    checkId(key);
    return decodeRule(value, load);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

export function feedsInput(what: string, input: string): FormulaError {
  return invalidOption(
    `${what} is part of the router's input ${input}, so events would go round for ever`,
  );
}

async function existingBucket(
  connection: NatsConnection,
  options?: BucketOptions,
): Promise<KV | undefined> {
  const name = checkBucket(options?.bucket);
  return (await Streams.on(connection)).existingBucket(name);
}
