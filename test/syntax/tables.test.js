// The tables must give what ANTLR's own simulators give, for source that is valid or not.
import { BailErrorStrategy, BufferedTokenStream, PredictionMode } from 'antlr4ng';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Predictor, TokenMatcher } from '../../src/syntax/simulators.js';
import { SourceStream } from '../../src/syntax/source-stream.js';
import { ParseFailure } from '../../src/syntax/syntax-errors.js';

const GRAMMARS = [
  ['JsonFormula', 'formula'],
  ['JmesPath', 'query'],
  ['Jsonata', 'program'],
];

const PIECES = [
  ...Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit)),
  ...'×÷−é€😀',
  ...String.raw`"a" 'b' \n \u00e9 \u00 /* */ 1.5 1e+ let in and or true null $a`.split(' '),
  ...'"\'`\\'.repeat(4),
];

/** Each `_` stands for another of these, and every grammar accepts a fair share of them. */
const FORMS = String.raw`
  (_) _._ _.a _.* _[0] _[-1] _[*] _[] _[?_] _[_] _[1:2] _[::1] [_] [_,_] [*] [0] {a:_} {"a":_,b:_} f() f(_) f(_,&_)
  -_ !_ _*_ _+_ _-_ _&_ _<_ _==_ _=_ _&&_ _||_ _|_ _?_:_ _?_ _??_ _~>_ _~and~_ _~or~_ _^(>_) _@$v $v:=_ (_;_;) [_.._] |_|_|
  let~$v=_~in~_`
  .trim()
  .split(/\s+/)
  .map((form) => form.replace(/~(?!>)/g, ' '));

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'a', '"s"', '*', '@', '$v', '1', ']', ','),
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...FORMS), tie('expression'), tie('expression'))
        .map(([form, ...parts]) => form.replace(/_/g, () => parts.reverse()[0])),
    },
  ),
}));

describe.each(GRAMMARS)('%s', async (name, startRule) => {
  const { [`${name}Lexer`]: Lexer } = await import(`../../generated/${name}Lexer.ts`);
  const { [`${name}Parser`]: Parser } = await import(`../../generated/${name}Parser.ts`);
  const { TABLES } = await import(`../../generated/${name}Tables.ts`);

  function lexerFor(source, usesTables) {
    const lexer = new Lexer(new SourceStream(source));
    if (usesTables) lexer.interpreter = new TokenMatcher(lexer, TABLES.lexer);
    lexer.notifyListeners = () => {
      const span = { start: lexer.tokenStartCharIndex, end: lexer.inputStream.index };
      throw new ParseFailure('characters', span);
    };
    return lexer;
  }

  function tokensOf(source, usesTables) {
    const lexer = lexerFor(source, usesTables);
    const tokens = [];
    try {
      for (let token; (token = lexer.nextToken()).type > 0;) tokens.push([token.type, token.text]);
    } catch (failure) {
      tokens.push(failure);
    }
    return tokens;
  }

  /** The tree, or else how far the parser got and how far it looked. */
  function parseOf(source, usesTables) {
    const tokens = new BufferedTokenStream(lexerFor(source, false));
    const parser = new Parser(tokens);
    if (usesTables) parser.interpreter = new Predictor(parser, TABLES.predictions);
    parser.interpreter.predictionMode = PredictionMode.SLL;
    parser.errorHandler = new BailErrorStrategy();
    parser.removeErrorListeners();
    const shapeOf = (node) => [node.constructor.name, node.children?.map(shapeOf)];
    try {
      return { tree: JSON.stringify(shapeOf(parser[startRule]())) };
    } catch {
      return { at: tokens.index, seen: tokens.size };
    }
  }

  test('tokens', () => {
    const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 });
    const property = fc.property(texts, (pieces) => {
      expect(tokensOf(pieces.join(''), true)).toEqual(tokensOf(pieces.join(''), false));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('predictions', () => {
    let valid = 0;
    const property = fc.property(expression, (source) => {
      const parse = parseOf(source, true);
      expect(parse).toEqual(parseOf(source, false));
      if (parse.tree !== undefined) valid++;
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
    expect(valid).toBeGreaterThan(200);
  });
});
