import { Token, type CharStream, type Interval } from 'antlr4ng';

const BEYOND_ASCII = 0x80;
/** ×, ÷ and −, which are operators in community JMESPath. */
const ARITHMETIC_SIGNS = [0xd7, 0xf7, 0x2212];

/** The characters that the grammars can tell apart. All others are like BEYOND_ASCII. */
export const SYMBOLS = [...Array(BEYOND_ASCII + 1).keys(), ...ARITHMETIC_SIGNS];

/** Feeds the lexer UTF-16 units with no copy, so that token offsets are offsets into the string. */
export class SourceStream implements CharStream {
  name = '';
  index = 0;

  constructor(private readonly source: string) {}

  get size(): number {
    return this.source.length;
  }

  /** The character at this position, as an index into SYMBOLS. */
  symbolAt(position: number): number {
    const unit = this.source.charCodeAt(position);
    return unit < BEYOND_ASCII ? unit : BEYOND_ASCII + 1 + ARITHMETIC_SIGNS.indexOf(unit);
  }

  LA(offset: number): number {
    const position = this.index + (offset > 0 ? offset - 1 : offset);
    if (position < 0 || position >= this.source.length) return Token.EOF;
    return SYMBOLS[this.symbolAt(position)];
  }

  consume(): void {
    this.index++;
  }

  seek(index: number): void {
    this.index = Math.min(index, this.source.length);
  }

  reset(): void {
    this.index = 0;
  }

  mark(): number {
    return -1;
  }

  release(): void {
    // The whole source is always at hand, so there is nothing to release.
  }

  getTextFromRange(start: number, stop: number): string {
    return this.source.slice(start, stop + 1);
  }

  getTextFromInterval({ start, stop }: Interval): string {
    return this.getTextFromRange(start, stop);
  }

  getSourceName(): string {
    return this.name;
  }
}
