// What may be a rule's id, a subject or a bucket. Each ends up in the protocol, so the rules are strict.
import { crc32 } from '../bytecode/checksum.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';

export const DEFAULT_BUCKET = 'jfvm-rules';

const LONGEST = 200;
const ID = /^[\w/=-]+(?:\.[\w/=-]+)*$/;
const LITERAL_TOKEN = /^[^\s\p{C}*>]+$/u;
/** Publishing there would call on the server's own services, or on other clients' replies. */
const RESERVED = /^(?:\$|_INBOX(?:\.|$))/;

/** Server 2.9 finds a header of its own by searching all of a message's headers, values included. */
export const SERVER_HEADER_PREFIX = 'Nats-';

const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= LONGEST;

export function checkId(id: unknown): string {
  if (isText(id) && ID.test(id) && !id.includes(SERVER_HEADER_PREFIX)) return id;
  throw invalidOption(
    `Expected a rule's id of at most ${LONGEST} letters, digits and _-/=, with single dots between them and without "${SERVER_HEADER_PREFIX}", but found ${describe(id)}`,
  );
}

export function checkBucket(bucket: unknown = DEFAULT_BUCKET): string {
  if (isText(bucket) && /^[\w-]+$/.test(bucket)) return bucket;
  throw invalidOption(
    `Expected a bucket's name of letters, digits, _ and -, but found ${describe(bucket)}`,
  );
}

/** A subject to publish to. */
export function checkSubject(subject: unknown, role: string): string {
  if (!isText(subject) || !subject.split('.').every((token) => LITERAL_TOKEN.test(token))) {
    throw invalidOption(
      `Expected a subject such as alerts.late, with no spaces or wildcards, as ${role}, but found ${describe(subject)}`,
    );
  }
  if (RESERVED.test(subject))
    throw invalidOption(
      `Subjects that start with $ or _INBOX are NATS's own, so ${role} cannot be ${subject}`,
    );
  return subject;
}

/** A subject to read from, which may have wildcards. */
export function checkFilter(filter: unknown): string {
  const isToken = (token: string, i: number, tokens: string[]): boolean =>
    LITERAL_TOKEN.test(token) || token === '*' || (token === '>' && i === tokens.length - 1);
  if (isText(filter) && filter.split('.').every(isToken)) return filter;
  throw invalidOption(
    `Expected a subject such as events.> to read from, but found ${describe(filter)}`,
  );
}

export function covers(filter: string, subject: string): boolean {
  const [wanted, tokens] = [filter.split('.'), subject.split('.')];
  const isOpen = wanted.at(-1) === '>';
  if (isOpen ? tokens.length < wanted.length : tokens.length !== wanted.length) return false;
  return wanted.every((token, i) => token === '*' || token === '>' || token === tokens[i]);
}

/** A name for a stream or a consumer, which cannot hold dots or wildcards. The checksum keeps two apart. */
export function nameFor(text: string): string {
  const bytes = Buffer.from(text);
  const checksum = (crc32(bytes, bytes.length) >>> 0).toString(16).padStart(8, '0');
  return `jfvm_${text
    .replace(/[^\w-]+/g, '_')
    .slice(0, 40)
    .replace(/_$/, '')}_${checksum}`;
}

/** Workers with the same bucket and input share this consumer. */
export function consumerName(bucket: string, from: string): string {
  return nameFor(`${bucket} ${from}`);
}
