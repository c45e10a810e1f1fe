import type { CharStream, Token } from 'antlr4ng';
import { JsonataLexer } from '../../../../generated/JsonataLexer.js';
import { JsonataParser as Types } from '../../../../generated/JsonataParser.js';
import { FormulaError, syntaxError } from '../../../values/errors.js';
import { parseSignature } from '../calling/signatures.js';
import { regexLength, signatureLength, templateLength, type Refuse } from './long-tokens.js';

const OPERAND_TYPES = new Set([
  Types.NAME,
  Types.QUOTED_NAME,
  Types.VARIABLE,
  Types.STRING,
  Types.NUMBER,
  Types.REGEX,
  Types.TEMPLATE,
  Types.TEMPLATE_END,
]);
const OPERAND_ENDS = new Set([')', ']', '}', '**', 'true', 'false', 'null']);
/** An operand where one is due, and otherwise an operator. */
const EITHER = new Set(['*', '%', 'and', 'or', 'in']);

/** What is open: a transform is in its `location` until its second bar. */
interface Bracket {
  kind: 'plain' | 'parameters' | 'sort' | 'template' | 'location' | 'update';
  /** Each `?` inside that has had no `:` yet. */
  questions: number;
}

/** The generated lexer, and the tokens that depend on what surrounds them. */
export class JsonataScanner extends JsonataLexer {
  private operandIsDue = true;
  private previous = '';
  private signatureMayFollow = false;
  private brackets: Bracket[] = [{ kind: 'plain', questions: 0 }];

  constructor(
    input: CharStream,
    private readonly onToken: () => void,
  ) {
    super(input);
  }

  override reset(seekBack?: boolean): void {
    super.reset(seekBack);
    this.operandIsDue = true;
    this.previous = '';
    this.signatureMayFollow = false;
    this.brackets = [{ kind: 'plain', questions: 0 }];
  }

  override emit(): Token {
    this.onToken();
    const { text } = this;
    const bracket = this.brackets[this.brackets.length - 1];
    const lexed = this.type;
    this.type = this.retype(text, bracket) ?? lexed;
    const symbol = this.type === lexed ? text : '';
    const closesTransform = symbol === '|' && !this.operandIsDue && bracket.kind === 'update';
    this.signatureMayFollow = symbol === ')' && bracket.kind === 'parameters';
    this.track(symbol, bracket);
    this.operandIsDue = EITHER.has(symbol)
      ? !this.operandIsDue
      : !(OPERAND_TYPES.has(this.type) || OPERAND_ENDS.has(symbol) || closesTransform);
    this.previous = this.type === Types.LAMBDA ? 'λ' : symbol;
    return super.emit();
  }

  /** The token's true type, if the lexer could not know it. This may also make the token longer. */
  private retype(text: string, bracket: Bracket): number | undefined {
    if (this.type === Types.UNCLOSED_COMMENT)
      this.refuse('S0106', 'This comment has no closing */', 0);
    if (text === ':') return bracket.questions > 0 ? Types.ELSE : undefined;
    if (text === '}' && bracket.kind === 'template')
      return this.takeTemplate(Types.TEMPLATE_PART, Types.TEMPLATE_END);
    if (text === '<' && this.signatureMayFollow) return this.takeSignature();
    if (!this.operandIsDue) return undefined;
    if (text === '/') return this.take(regexLength, Types.REGEX);
    if (text === '<' && this.startsTemplate(bracket))
      return this.takeTemplate(Types.TEMPLATE_START, Types.TEMPLATE);
    return (text === 'function' || text === 'λ') && this.opensBracket(text)
      ? Types.LAMBDA
      : undefined;
  }

  private track(symbol: string, bracket: Bracket): void {
    const { brackets, previous, type } = this;
    const open = (kind: Bracket['kind']): unknown => brackets.push({ kind, questions: 0 });
    const close = (): unknown => brackets.length > 1 && brackets.pop();
    if (symbol === '(') open(previous === 'λ' ? 'parameters' : previous === '^' ? 'sort' : 'plain');
    else if (symbol === '[' || symbol === '{') open('plain');
    else if (type === Types.TEMPLATE_START) open('template');
    else if (symbol === ')' || symbol === ']' || symbol === '}' || type === Types.TEMPLATE_END)
      close();
    else if (symbol === '|' && this.operandIsDue) open('location');
    else if (symbol === '|' && bracket.kind === 'update') close();
    else if (symbol === '|' && bracket.kind === 'location')
      Object.assign(bracket, { kind: 'update', questions: 0 });
    else if (symbol === '?' && !this.operandIsDue) bracket.questions++;
    else if (type === Types.ELSE) bracket.questions--;
    else if (symbol === ',') bracket.questions = 0;
  }

  /** In `^(<<<a>>)` the first < is a direction. */
  private startsTemplate({ kind }: Bracket): boolean {
    const rest = this.rest();
    const startsTerm = kind === 'sort' && (this.previous === '(' || this.previous === ',');
    return rest.startsWith('<<') && !(startsTerm && rest.startsWith('<<<'));
  }

  private opensBracket(name: string): boolean {
    const rest = this.rest();
    for (let offset = name.length; ; offset++) {
      if (rest.startsWith('/*', offset)) offset = rest.indexOf('*/', offset + 2) + 1 || rest.length;
      else if (!/\s/.test(rest.charAt(offset))) return rest[offset] === '(';
    }
  }

  private take(lengthOf: (text: string, refuse: Refuse) => number, type: number): number {
    const length = lengthOf(this.rest(), (...fault) => this.refuse(...fault));
    this.inputStream.seek(this.tokenStartCharIndex + length);
    return type;
  }

  /** Checked at once, since a fault in it would show as one in the tokens after it. */
  private takeSignature(): number {
    this.take(signatureLength, Types.SIGNATURE);
    try {
      parseSignature(this.text);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      this.refuse(error.code, error.message, 0);
    }
    return Types.SIGNATURE;
  }

  private takeTemplate(ifOpen: number, ifClosed: number): number {
    this.take(templateLength, ifOpen);
    return this.text.endsWith('{') ? ifOpen : ifClosed;
  }

  private rest(): string {
    return this.inputStream.getTextFromRange(this.tokenStartCharIndex, this.inputStream.size);
  }

  private refuse(code: string, message: string, offset: number): never {
    const start = this.tokenStartCharIndex + offset;
    throw syntaxError(message, { start, end: start + 1 }, code);
  }
}
