import {
  BailErrorStrategy,
  BufferedTokenStream,
  ParserRuleContext,
  PredictionMode,
  type CharStream,
  type Lexer,
  type Parser,
  type RecognitionException,
  type Token,
  type TokenStream,
} from 'antlr4ng';
import type { Compilation } from '../compiler/compilation.js';
import { FormulaError } from '../values/errors.js';
import { Predictor, TokenMatcher } from './simulators.js';
import { SourceStream } from './source-stream.js';
import { tokenSpan } from './spans.js';
import { describeFailure, ParseFailure, type Vocabulary } from './syntax-errors.js';
import type { GrammarTables } from './tables.js';

export interface Grammar<P extends Parser, Tree> extends Vocabulary {
  readonly tables: GrammarTables;
  createLexer(input: CharStream): Lexer;
  createParser(tokens: TokenStream): P;
  start(parser: P): Tree;
}

/** ANTLR still predicts what the tables leave to it. Its caches only ever grow, so they are dropped if odd input swells them. */
const MOST_CACHED_STATES = 5000;
const PARSES_BETWEEN_CHECKS = 64;

/** Stops at the first fault, with no attempt to repair it. */
class StopAtOnce extends BailErrorStrategy {
  override reportError(parser: Parser, error: RecognitionException): never {
    throw new ParseFailure('token', tokenSpan(error.offendingToken ?? parser.getCurrentToken()));
  }

  override recoverInline(parser: Parser): never {
    throw new ParseFailure('token', tokenSpan(parser.getCurrentToken()));
  }
}

/** Runs a generated parser. One lexer and one parser serve every source, which halves the time. */
export class ParserDriver<P extends Parser, Tree> {
  private readonly lexer: Lexer;
  private readonly tokens: BufferedTokenStream;
  private readonly parser: P;
  private parses = 0;
  private checkNesting: ((depth: number, token: Token) => void) | undefined;

  constructor(private readonly grammar: Grammar<P, Tree>) {
    this.lexer = grammar.createLexer(new SourceStream(''));
    this.lexer.interpreter = new TokenMatcher(this.lexer, grammar.tables.lexer);
    this.tokens = new BufferedTokenStream(this.lexer);
    this.parser = grammar.createParser(this.tokens);
    this.parser.interpreter = new Predictor(this.parser, grammar.tables.predictions);
    this.parser.errorHandler = new StopAtOnce();
    this.parser.interpreter.predictionMode = PredictionMode.SLL;
    this.watchNesting();
  }

  /** The tree's tokens read their text from the source, and stay valid after the next parse. */
  parse(compilation: Compilation): Tree {
    const { source } = compilation;
    this.checkNesting = (depth, token) => compilation.checkNesting(depth, tokenSpan(token));
    try {
      const outcome = this.attempt(source);
      if (!(outcome instanceof ParseFailure)) return outcome;
      this.checkNesting = undefined;
      throw describeFailure(outcome, source, this.grammar, (text) => this.probe(text));
    } finally {
      this.checkNesting = undefined;
      this.load('');
      if (++this.parses % PARSES_BETWEEN_CHECKS === 0) this.trimCaches();
    }
  }

  private attempt(source: string): Tree | ParseFailure {
    this.load(source);
    try {
      return this.grammar.start(this.parser);
    } catch (error) {
      if (error instanceof ParseFailure) return error;
      throw error;
    }
  }

  /** The offset at which `text` stops being valid. */
  private probe(text: string): number {
    try {
      const outcome = this.attempt(text);
      return outcome instanceof ParseFailure ? outcome.span.start : Infinity;
    } catch (error) {
      // A language's own scanner may refuse a guess.
      if (error instanceof FormulaError) return 0;
      throw error;
    }
  }

  private load(source: string): void {
    this.lexer.inputStream = new SourceStream(source);
    this.tokens.setTokenSource(this.lexer);
    this.parser.tokenStream = this.tokens;
  }

  private trimCaches(): void {
    const { interpreter } = this.parser;
    const states = interpreter.decisionToDFA.reduce((total, dfa) => total + dfa.length, 0);
    if (states > MOST_CACHED_STATES) interpreter.clearDFA();
  }

  /** Counts levels as the parser descends, and so refuses deep source before the stack can overflow. */
  private watchNesting(): void {
    const { parser } = this;
    const { enterRecursionRule, unrollRecursionContexts } = parser;
    const depths: number[] = [];
    parser.enterRecursionRule = (context, state, rule, precedence) => {
      // The right operand of a tighter operator is no deeper to a reader, and there are few of those.
      const isOperand =
        precedence > parser.getPrecedence() &&
        parser.context?.children[0] instanceof ParserRuleContext;
      const depth = (depths.at(-1) ?? -1) + (isOperand ? 0 : 1);
      this.checkNesting?.(depth, parser.getCurrentToken());
      enterRecursionRule.call(parser, context, state, rule, precedence);
      depths.push(depth);
    };
    parser.unrollRecursionContexts = (parent) => {
      depths.pop();
      unrollRecursionContexts.call(parser, parent);
    };
  }
}
