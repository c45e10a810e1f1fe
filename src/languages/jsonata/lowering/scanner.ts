import type { Token } from 'antlr4ng';
import { JsonataLexer } from '../../../../generated/JsonataLexer.js';
import { JsonataParser } from '../../../../generated/JsonataParser.js';
import { syntaxError } from '../../../values/errors.js';

const OPERAND_TYPES = new Set<number>([
  JsonataLexer.NAME,
  JsonataLexer.QUOTED_NAME,
  JsonataLexer.VARIABLE,
  JsonataLexer.STRING,
  JsonataLexer.NUMBER,
  JsonataParser.REGEX,
]);
const OPERAND_ENDS = new Set([')', ']', '}', '**', 'true', 'false', 'null']);
/** An operand where one is due, and otherwise an operator. */
const EITHER = new Set(['*', '%', 'and', 'or', 'in']);

/** The generated lexer, and the two tokens that depend on their neighbours. */
export class JsonataScanner extends JsonataLexer {
  private operandIsDue = true;

  override reset(seekBack?: boolean): void {
    super.reset(seekBack);
    this.operandIsDue = true;
  }

  override emit(): Token {
    const { text } = this;
    if (this.type === JsonataLexer.UNCLOSED_COMMENT)
      throw this.fault('S0106', 'This comment has no closing */');
    if (this.operandIsDue && text === '/') {
      this.scanRegex();
      this.type = JsonataParser.REGEX;
    } else if (this.operandIsDue && (text === 'function' || text === 'λ') && this.opensBracket()) {
      this.type = JsonataParser.LAMBDA;
    }
    this.operandIsDue = EITHER.has(text)
      ? !this.operandIsDue
      : !OPERAND_TYPES.has(this.type) && !OPERAND_ENDS.has(text);
    return super.emit();
  }

  private opensBracket(): boolean {
    return /^(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/)*\(/.test(this.rest());
  }

  /** A slash inside a class or a group needs no backslash. */
  private scanRegex(): void {
    const rest = this.rest();
    let [end, groups, isInClass] = [0, 0, false];
    for (; rest[end] !== '/' || isInClass || groups > 0; end++) {
      const character = rest[end];
      if (end >= rest.length) throw this.fault('S0302', 'This regular expression has no closing /');
      if (character === '\\') end++;
      else if (isInClass || character === '[') isInClass = character !== ']';
      else if (character === '(') groups++;
      else if (character === ')') groups--;
    }
    if (end === 0) throw this.fault('S0301', 'A regular expression cannot be empty');
    do end++;
    while (rest[end] === 'i' || rest[end] === 'm');
    this.inputStream.seek(this.inputStream.index + end);
  }

  private rest(): string {
    return this.inputStream.getTextFromRange(this.inputStream.index, this.inputStream.size);
  }

  private fault(code: string, message: string): Error {
    const span = { start: this.tokenStartCharIndex, end: this.inputStream.index };
    return syntaxError(message, span, code);
  }
}
