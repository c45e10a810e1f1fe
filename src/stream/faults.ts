// The words for what the scanner finds wrong.
import { quote } from '../values/describe.js';
import { explainInvalidBytes, INVALID_BYTES } from './invalid-bytes.js';

export interface Fault {
  readonly code: 'invalid-json' | 'invalid-encoding' | 'limit-record-size' | 'limit-record-depth';
  readonly reason: string;
}

export function malformed(cause: string): Fault {
  return { code: 'invalid-json', reason: `Invalid JSON: ${cause}` };
}

/** `found` is a punctuation mark or a whole word. */
export function unexpected(found: string, expected: string): Fault {
  const mark = INVALID_BYTES.exec(found);
  if (mark !== null) return { code: 'invalid-encoding', reason: explainInvalidBytes(mark[0]) };
  return malformed(knownMistake(found) ?? `expected ${expected}, but found ${show(found)}`);
}

function knownMistake(found: string): string | undefined {
  if (/^#|\/[/*]/.test(found) && !found.startsWith("'")) return 'a comment is not allowed';
  if (found.startsWith('```')) return 'found a Markdown code fence, which must be removed';
  if (found.startsWith("'")) return 'strings and keys take double quotes, not single quotes';
  if (/^[‘’“”„]/.test(found)) return 'strings and keys take straight double quotes, not curly ones';
  if (found.includes('\0')) return 'found a NUL character, so the input may be binary or UTF-32';
  return undefined;
}

export function badValue(word: string, expected: string): Fault {
  if (/^[-+.]?\d[\w.+-]*$|^-?(NaN|Infinity)$/.test(word))
    return malformed(`${quote(word)} is not a valid number`);
  if (/^(true|false|null|none)$/i.test(word))
    return malformed(`found ${quote(word)}, but JSON's only words are true, false and null`);
  return unexpected(word, expected);
}

/** `rest` starts with a control character that is inside a string. */
export function controlInString(rest: string): Fault {
  if (INVALID_BYTES.test(rest)) return unexpected(rest, 'text');
  if (/^[\r\n]/.test(rest)) return malformed('a string is not closed before the end of its line');
  return malformed(`the control character ${show(rest[0])} must be escaped in a string`);
}

export function badEscape(escape: string): Fault {
  const advice = escape[1] === 'u' ? '\\u takes four hex digits' : 'write a backslash as \\\\';
  return malformed(`a string has an invalid escape: ${advice}`);
}

/** Names a character that would not be seen, or would drive a terminal. */
function show(found: string): string {
  const unseen = /[\p{C}\p{Z}]/u.exec(found)?.[0].codePointAt(0);
  if (unseen !== undefined) return `U+${unseen.toString(16).toUpperCase().padStart(4, '0')}`;
  return found === '"' ? 'a string' : quote(found);
}
