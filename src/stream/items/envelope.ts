import { quote } from '../../values/describe.js';
import { isBlank, Scanner } from '../scanner.js';

/** A key is no longer than this for each of its characters, with every one escaped. */
const LONGEST_ESCAPE = 6;
const KINDS: Readonly<Record<string, string>> = {
  '{': 'an object',
  '[': 'an array',
  '"': 'a string',
  t: 'true',
  f: 'false',
  n: 'null',
};

/** The part of a document that is around its items. It is checked as it passes, and not kept. */
export class Envelope {
  readonly scanner = new Scanner();
  isAtItem = false;
  /** Why the document has no items, or may not have the right ones. The reader clears it. */
  problem: string | undefined;
  /** How many of the open arrays and objects are on the path. */
  private level = 0;
  /** How many of the path's keys have been met. */
  private keysMet = 0;
  private isValueOnPath = true;
  /** Whether the array has been found, or its absence explained. */
  private isDecided = false;
  /** The start of a value that should not be on the path. It is named once it proves valid. */
  private stranger: string | undefined;
  /** The text so far of a key that may be the path's next. */
  private key: string | undefined;

  constructor(private readonly path: readonly string[]) {}

  /** Stops at an item, a problem, a fault, or the end of the document or of the text. */
  scan(text: string, start: number): number {
    const { scanner } = this;
    let at = start;
    while (at < text.length && this.problem === undefined && !scanner.isComplete) {
      if (scanner.depth === this.level && scanner.isBetweenTokens && !isBlank(text.charCodeAt(at)))
        this.beforeToken(text[at]);
      if (this.isAtItem) break;
      const end = scanner.step(text, at);
      if (scanner.fault !== undefined) return end;
      if (this.key !== undefined && this.key.length <= this.longestKey)
        this.key += text.slice(at, end);
      if (scanner.isBetweenTokens) this.afterToken();
      at = end;
    }
    return at;
  }

  /** Takes an item as read. */
  passItem(): void {
    this.isAtItem = false;
    this.scanner.passValue();
  }

  private get longestKey(): number {
    return LONGEST_ESCAPE * this.path[this.level - 1].length + 2;
  }

  private beforeToken(first: string): void {
    const { scanner, path } = this;
    if (this.level > path.length) {
      this.isAtItem = scanner.expectsValue && first !== ']';
    } else if (scanner.expectsKey) {
      if (first === '"') this.key = '';
    } else if (scanner.expectsValue && this.isValueOnPath) {
      this.isValueOnPath = false;
      if (first === (this.level === path.length ? '[' : '{')) this.level++;
      else this.stranger = first;
      this.isDecided = this.stranger !== undefined || this.level > path.length;
    }
  }

  private afterToken(): void {
    const { key, stranger, scanner } = this;
    this.key = this.stranger = undefined;
    this.level = Math.min(this.level, scanner.depth);
    if (stranger !== undefined) this.problem = this.wrongType(stranger);
    else if (key !== undefined && key.length <= this.longestKey) this.meetKey(JSON.parse(key));
    else if (scanner.isComplete && !this.isDecided)
      this.problem = `${this.expectation}, but there is no key ${quote(this.path[this.keysMet])}`;
  }

  private meetKey(key: string): void {
    if (key !== this.path[this.level - 1]) return;
    // The last of two equal keys wins, but the items of the first have already gone out.
    if (this.keysMet >= this.level) {
      this.problem = `${this.expectation}, but the key ${quote(key)} comes twice`;
      this.isDecided = true;
    } else {
      this.keysMet++;
      this.isValueOnPath = true;
    }
  }

  private get expectation(): string {
    const place = this.path.length === 0 ? '' : ` at ${quote(this.path.join('.'))}`;
    return `Expected an array of items${place}`;
  }

  private wrongType(first: string): string {
    const { path, keysMet } = this;
    const found = `${this.expectation}, but found ${KINDS[first] ?? 'a number'}`;
    if (keysMet < path.length)
      return `${found} where an object with the key ${quote(path[keysMet])} should be`;
    return first === '{' ? `${found}. If the array is inside it, give items its path` : found;
  }
}
