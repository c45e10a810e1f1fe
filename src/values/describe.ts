import { printable } from './excerpt.js';
import { typeName, unwrap } from './types.js';

const QUOTED_LENGTH = 40;

/** Users' text, fit for a message: quoted, short and free of control characters. */
export function quote(text: string): string {
  const short = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  return printable(JSON.stringify(short));
}

/** Names a value for a message, in constant time. */
export function describe(value: unknown): string {
  const plain = unwrap(value);
  if (typeof plain === 'string') return `the string ${quote(plain)}`;
  if (typeof plain === 'number') return `the number ${plain}`;
  if (typeof plain === 'bigint')
    return Math.abs(Number(plain)) < 10 ** QUOTED_LENGTH ? `the number ${plain}` : 'a long integer';
  if (typeof plain === 'boolean' || plain === null) return String(plain);
  return `an ${typeName(plain)}`;
}

/** "a, b or c" */
export function alternatives(choices: readonly string[]): string {
  return choices.length > 1
    ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`
    : choices[0];
}
