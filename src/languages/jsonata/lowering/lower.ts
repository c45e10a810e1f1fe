import type { Compilation } from '../../../compiler/compilation.js';
import { jsonConstant } from '../../../compiler/exact-literals.js';
import { call, constant, extend, MISSING, type Node } from '../../../compiler/tree.js';
import type { Meter, Surroundings } from '../configuration.js';
import { argumentsNamed, lowerBlock, lowerLambda, lowerTransform } from './blocks.js';
import { lowerCall } from './calls.js';
import { lowerTest } from './conditions.js';
import { lowerArray, lowerObject } from './constructors.js';
import { choose, load, pass, withLocal } from './nodes.js';
import { lowerOperations } from './operators.js';
import { resolveParents } from './parents.js';
import { parse } from './parser.js';
import { lowerPath, lowerUnfinished } from './paths.js';
import { Reader } from './reader.js';
import type { Expression } from './syntax.js';
import { Translator, type Use } from './translator.js';

/** Lets an adapter add to the code of each expression. */
export type Decorator = (t: Translator, expression: Expression, use: Use, code: Node) => Node;

export function lowerJsonata(
  compilation: Compilation,
  surroundings?: Surroundings,
  meter: Meter = () => {},
  decorate?: Decorator,
): Node {
  const program = new Reader(compilation).expression(parse(compilation, meter));
  resolveParents(program, compilation, meter);
  const dispatch: typeof lower = decorate
    ? (t, expression, use) => decorate(t, expression, use, lower(t, expression, use))
    : lower;
  const t = new Translator(compilation, surroundings?.replaced ?? [], dispatch, meter);
  const result = t.scoped([program], argumentsNamed(surroundings?.variables ?? []), () =>
    t.lower(program, surroundings === undefined ? 'result' : 'value'),
  );
  if (!t.usesDistinct) return result;
  return { kind: 'block', locals: [], statements: [{ value: call('%markSequences', []) }], result };
}

function lower(t: Translator, expression: Expression, use: Use): Node {
  const { span } = expression;
  switch (expression.kind) {
    case 'literal':
      return expression.digits === undefined
        ? constant(expression.value, span)
        : jsonConstant(expression.value, expression.digits, span);
    case 'name':
      return extend(t.fields(), [{ kind: 'member', path: [expression.name], span }]);
    case 'variable':
      return t.variable(expression.name, span);
    case 'parent':
      return t.scope.find(expression)?.() ?? MISSING;
    case 'regex':
      return call('%regex', [constant(expression.literal)], span);
    case 'wildcard':
    case 'descendants':
      return pass(lowerUnfinished(t, expression), '%returned', span, false);
    case 'path':
      return lowerPath(t, expression, use);
    case 'object':
      return lowerObject(t, expression, use);
    case 'array':
      return lowerArray(t, expression, use);
    case 'range':
      return call('%range', [t.lower(expression.from), t.lower(expression.to)], span);
    case 'negation':
      return extend(t.lower(expression.operand), [{ kind: 'negate', span }]);
    case 'operations':
      return lowerOperations(t, expression);
    case 'and':
    case 'or':
      return choose(lowerTest(t, expression), constant(true), constant(false));
    case '?:': {
      const operands = [t.lower(expression.value), t.lower(expression.otherwise, use)];
      return { kind: 'logical', operator: '||', operands, span };
    }
    case '??':
      return withLocal(t.lower(expression.value), (value) =>
        choose(pass(value(), '%exists'), value(), t.lower(expression.otherwise, use)),
      );
    case 'conditional': {
      const { condition, then, otherwise } = expression;
      const test = lowerTest(t, condition);
      return choose(test, t.lower(then, use), otherwise ? t.lower(otherwise, use) : MISSING);
    }
    case 'block':
      return lowerBlock(t, expression, (last) => t.lower(last, use));
    case 'assignment':
      t.effects++;
      return t.scope.assignable(expression.name).write(t.lower(expression.value));
    case 'call':
      return lowerCall(t, expression, use);
    case 'addition': {
      const args = expression.args.map((arg) => t.lower(arg));
      return call(expression.primitive, [...args, load(expression.accumulator)], span);
    }
    case 'lambda':
      return lowerLambda(t, expression);
    case 'transform':
      return lowerTransform(t, expression);
    case 'sort':
      throw new Error('An order-by is only ever a step of a path');
  }
}
