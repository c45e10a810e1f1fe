import { badEscape, badValue, controlInString, malformed, unexpected } from './faults.js';
import type { Fault } from './faults.js';

/** Deeper than any real data, and shallow enough that parsing it cannot exhaust memory. */
export const MOST_LEVELS = 1_000_000;

// What may come next. Those up to NEXT_ITEM take a value.
const VALUE = 0;
const FIRST_ITEM = 1;
const NEXT_ITEM = 2;
const FIRST_KEY = 3;
const NEXT_KEY = 4;
const COLON = 5;
const SEPARATOR = 6;

const [QUOTE, BACKSLASH, COMMA, COLON_MARK, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  ...'"\\,:[]{}',
].map((mark) => mark.charCodeAt(0));

const WORD = /[^ \t\r\n",:[\]{}]*/y;
const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;
const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const ESCAPE_SO_FAR = /^\\(?:u[\da-fA-F]{0,3})?$/;
const LONGEST_ESCAPE = 6;

export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}

function endOfBlanks(text: string, start: number): number {
  let at = start;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/**
 * Finds where one JSON value ends, or where it goes wrong, and builds nothing. It takes the text
 * in any pieces and looks at each character once.
 */
export class Scanner {
  /** Set when `scan` stopped at a fault. */
  fault: Fault | undefined;
  private next = VALUE;
  private readonly closers: number[] = [];
  private inString = false;
  /** The start of a word or an escape that the last piece ended in. */
  private partial = '';

  /**
   * Gives the offset just after the value, or that of the fault, or the end of the text. A faulty
   * word may have begun in an earlier piece, and then the offset is negative.
   */
  scan(text: string, start: number): number {
    let at = start;
    while (at < text.length && this.fault === undefined && !this.isComplete)
      at = this.step(text, at);
    return at;
  }

  /** As `scan`, but it passes no more than one token. */
  step(text: string, at: number): number {
    if (this.inString) return this.string(text, at);
    if (this.partial !== '') return this.word(text, at);
    const code = text.charCodeAt(at);
    return isBlank(code) ? endOfBlanks(text, at) : this.token(code, text, at);
  }

  /** Goes on as if a value had come. */
  passValue(): void {
    this.next = SEPARATOR;
  }

  get depth(): number {
    return this.closers.length;
  }

  get isBetweenTokens(): boolean {
    return !this.inString && this.partial === '';
  }

  get expectsValue(): boolean {
    return this.next <= NEXT_ITEM;
  }

  get expectsKey(): boolean {
    return this.next === FIRST_KEY || this.next === NEXT_KEY;
  }

  get isComplete(): boolean {
    return this.closers.length === 0 && this.next === SEPARATOR && !this.inString;
  }

  get expected(): string {
    const closer = this.closers.at(-1) === CLOSE_LIST ? '"]"' : '"}"';
    if (this.next === SEPARATOR) return `a comma or ${closer}`;
    if (this.next === COLON) return 'a colon';
    return this.next <= NEXT_ITEM ? 'a value' : 'a key in double quotes';
  }

  private token(code: number, text: string, at: number): number {
    const { next, closers } = this;
    switch (code) {
      case QUOTE:
        if (next >= COLON) break;
        this.inString = true;
        return this.advance(next <= NEXT_ITEM ? SEPARATOR : COLON, at);
      case COLON_MARK:
        if (next !== COLON) break;
        return this.advance(VALUE, at);
      case COMMA:
        if (next !== SEPARATOR) break;
        return this.advance(closers[closers.length - 1] === CLOSE_LIST ? NEXT_ITEM : NEXT_KEY, at);
      case OPEN_LIST:
      case OPEN_OBJECT:
        if (next > NEXT_ITEM) break;
        if (closers.push(code === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT) > MOST_LEVELS) {
          const reason = `The record is nested too deeply: the limit is ${MOST_LEVELS} levels`;
          return this.fail({ code: 'limit-record-depth', reason }, at);
        }
        return this.advance(code === OPEN_LIST ? FIRST_ITEM : FIRST_KEY, at);
      case CLOSE_LIST:
      case CLOSE_OBJECT:
        if (next === VALUE || next === COLON || code !== closers[closers.length - 1]) break;
        if (next === NEXT_ITEM || next === NEXT_KEY)
          return this.fail(malformed(`a trailing comma before "${text[at]}" is not allowed`), at);
        closers.pop();
        return this.advance(SEPARATOR, at);
      default:
        return this.word(text, at);
    }
    return this.fail(unexpected(text[at], this.expected), at);
  }

  /** A number, true, false or null, or else a mistake that is best named whole. */
  private word(text: string, start: number): number {
    WORD.lastIndex = start;
    WORD.test(text);
    const end = WORD.lastIndex;
    const word = this.partial + text.slice(start, end);
    this.partial = end === text.length ? word : '';
    if (end === text.length) return end;
    if (this.next > NEXT_ITEM) return this.fail(unexpected(word, this.expected), end - word.length);
    if (!LITERAL.test(word)) return this.fail(badValue(word, this.expected), end - word.length);
    this.next = SEPARATOR;
    return end;
  }

  private string(text: string, start: number): number {
    if (this.partial !== '') return this.escape(text, start);
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.inString = false;
        return at + 1;
      }
      if (code === BACKSLASH) return this.escape(text, at);
      if (code < 0x20) return this.fail(controlInString(text.slice(at, at + 2)), at);
    }
    return text.length;
  }

  private escape(text: string, at: number): number {
    const start = at - this.partial.length;
    const escape = this.partial + text.slice(at, start + LONGEST_ESCAPE);
    this.partial = '';
    if (ESCAPE.test(escape)) return start + (escape[1] === 'u' ? LONGEST_ESCAPE : 2);
    if (!ESCAPE_SO_FAR.test(escape)) return this.fail(badEscape(escape), start);
    this.partial = escape;
    return text.length;
  }

  private advance(next: number, at: number): number {
    this.next = next;
    return at + 1;
  }

  private fail(fault: Fault, at: number): number {
    this.fault = fault;
    return at;
  }
}
