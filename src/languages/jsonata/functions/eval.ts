import { FormulaError } from '../../../values/errors.js';
import { isList, type List } from '../../../values/types.js';
import { WORST } from '../../../vm/effects.js';
import { Closure, Transfer, type Task } from '../../../vm/frames.js';
import type { Routine } from '../../../vm/routine.js';
import type { Machine } from '../../../vm/machine.js';
import { isBound } from '../bindings.js';
import { fitArguments } from '../calling/arguments.js';
import { nativeValue } from '../calling/calls.js';
import { runTask, type Procedure } from '../calling/procedures.js';
import { configurationOf, type Surroundings } from '../configuration.js';
import { adaptError, valueError } from '../errors.js';
import { builtin } from './builtin.js';

/** At the top of a program an array is one item, not a sequence, so it comes in a wrapper. */
export function topContext(data: unknown): unknown {
  return isList(data) ? [data] : data;
}

/** The built-ins that the routine calls directly and the caller's globals replace, if any. */
export function findReplaced({ bytecode }: Routine, { globals }: Machine): string[] | undefined {
  if (globals === undefined) return undefined;
  let replaced: string[] | undefined;
  for (const name of bytecode.inlined)
    if (isBound(globals, name.slice(1))) (replaced ??= []).push(name);
  return replaced;
}

export function compileLate(machine: Machine, source: string, surroundings: Surroundings): Routine {
  const { compile } = configurationOf(machine);
  if (compile !== undefined) return compile(source, surroundings, machine);
  const need = surroundings.replaced.length > 0 ? 'Replacing a built-in by a global' : '$eval()';
  const message = `${need} needs the parser, which json-formula-vm/jsonata/runtime leaves out. Load the program with json-formula-vm/jsonata`;
  throw new FormulaError('FunctionError', 'parser-unavailable', message);
}

function* evaluate(
  machine: Machine,
  source: string,
  context: unknown,
  variables: readonly string[],
  values: List,
): Task {
  let routine;
  try {
    routine = compileLate(machine, source, { variables, replaced: [] });
    const replaced = findReplaced(routine, machine);
    if (replaced !== undefined) routine = compileLate(machine, source, { variables, replaced });
  } catch (error) {
    throw reworded(error, 'D3120', '$eval() could not parse its expression');
  }
  try {
    const closure = new Closure(routine);
    return yield new Transfer({
      kind: 'call',
      closure,
      current: topContext(context),
      scope: values,
    });
  } catch (error) {
    throw reworded(error, 'D3121', 'The expression in $eval() failed');
  }
}

/** The new error takes the place of the call, where the old one lies in another source. */
function reworded(error: unknown, code: string, lead: string): unknown {
  if (!(error instanceof FormulaError) || error.code === 'parser-unavailable') return error;
  if (
    error.name === 'LimitError' ||
    error.code === 'unexpected-promise' ||
    error.code === 'D3121'
  ) {
    error.source = error.span = undefined;
    return error;
  }
  return valueError(code, `${lead}: ${error.message}`, error.message, { cause: adaptError(error) });
}

export const EVAL = builtin({
  name: '$eval',
  parameters: ['expression: string', 'context?: any'],
  returns: 'any',
  summary:
    'The value of JSONata source, with the variables and by default the context of the call.',
  cost: 40,
  effects: WORST,
  body: (machine, source, context) => runTask(machine, evaluate(machine, source, context, [], [])),
});

/** `$eval` as it is at one place in a program, where these variables are in scope. */
export function evalWith(machine: Machine, variables: readonly string[], values: List): Procedure {
  return nativeValue(machine, 2, (caller, args, context) => {
    const [source, focus = context] = fitArguments(
      caller,
      '$eval()',
      EVAL.signature,
      args,
      context,
    );
    if (source === undefined) return undefined;
    return runTask(caller, evaluate(caller, source as string, focus, variables, values));
  });
}
