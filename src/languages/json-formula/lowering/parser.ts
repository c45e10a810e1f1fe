import { JsonFormulaLexer } from '../../../../generated/JsonFormulaLexer.js';
import {
  JsonFormulaParser,
  type ExpressionContext,
} from '../../../../generated/JsonFormulaParser.js';
import { TABLES } from '../../../../generated/JsonFormulaTables.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { ParserDriver } from '../../../syntax/parser-driver.js';

let driver: ParserDriver<JsonFormulaParser, ExpressionContext> | undefined;

export function parse(compilation: Compilation): ExpressionContext {
  driver ??= new ParserDriver({
    tables: TABLES,
    createLexer: (input) => new JsonFormulaLexer(input),
    createParser: (tokens) => new JsonFormulaParser(tokens),
    start: (parser) => parser.formula().expression(),
    quotes: { '"': 'string', "'": 'quoted name', '`': 'JSON literal' },
    currentNode: '@',
  });
  return driver.parse(compilation);
}
