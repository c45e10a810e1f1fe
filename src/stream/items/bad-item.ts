import { MOST_LEVELS } from '../scanner.js';

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}' };

/** Finds the end of an item that could not be read, by its brackets and quotes alone. */
export class BadItem {
  /** It is `lost` when they do not pair up, so that nothing shows where the next item starts. */
  state: 'unfinished' | 'ended' | 'lost' = 'unfinished';
  private readonly closers: string[] = [];
  private inString = false;
  private isEscaped = false;

  constructor(readonly line: number) {}

  /** Takes the item's text from its start, in any pieces. Stops at the comma or bracket after it. */
  skip(text: string, start: number): number {
    for (let at = start; at < text.length; at++) {
      if (this.inString) this.inside(text[at]);
      else this.outside(text[at]);
      if (this.state !== 'unfinished') return at;
    }
    return text.length;
  }

  private inside(character: string): void {
    if (character === '\n') this.state = 'lost';
    this.inString = character !== '"' || this.isEscaped;
    this.isEscaped = character === '\\' && !this.isEscaped;
  }

  private outside(character: string): void {
    const { closers } = this;
    if (character === '"') {
      this.inString = true;
    } else if (character === '[' || character === '{') {
      if (closers.push(CLOSERS[character]) > MOST_LEVELS) this.state = 'lost';
    } else if (closers.length === 0 && (character === ',' || character === ']')) {
      this.state = 'ended';
    } else if ((character === ']' || character === '}') && closers.pop() !== character) {
      this.state = 'lost';
    }
  }
}
