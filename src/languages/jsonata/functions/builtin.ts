// A built-in's record is the library's, with what JSONata's way of calling adds to it.
import { costOfCall, metered, type Cost } from '../../../library/costs.js';
import type { Arguments } from '../../../library/parameters.js';
import type { FunctionRecord } from '../../../library/records.js';
import type { List } from '../../../values/types.js';
import type { Body } from '../../../vm/contracts.js';
import type { Effects } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { argumentError, fitArguments } from '../calling/arguments.js';
import { readParameters, type ArgumentTypes, type Parameter } from '../calling/parameters.js';
import { Native, type Procedure } from '../calling/procedures.js';

interface Definition extends FunctionRecord {
  readonly returns: string;
  readonly cost: Cost;
  /** One that makes or reads a sequence's marks, or checks its length, is impure. */
  readonly effects: Effects;
  /** The first argument may be left out, and is then the context. */
  readonly takesContext?: true;
  /**
   * What an undefined argument does. By default, as the `first` it makes the result undefined and
   * otherwise reaches the body. With `strict` it is an error for the other required parameters.
   */
  readonly undefinedArgument?: 'first' | 'strict' | 'reaches-body';
  /** The body may use `returnSequence`. */
  readonly givesSequence?: true;
  /** How many arguments a function such as `$map` passes, if not one for each parameter. */
  readonly arity?: number;
}

export interface Builtin extends Definition {
  readonly signature: readonly Parameter[];
  /** The body, with its cost applied. */
  readonly meteredBody: Body;
  /** Fits the arguments to the parameters, and then calls that. */
  readonly call: Procedure['call'];
  /** The function as a value. */
  readonly procedure: Procedure;
}

/** Bytecode adds this to a function's name where it passes the context. */
export const WITH_CONTEXT = '@';

/** Gives `body` the argument types that `parameters` promise, to which it may add undefined. */
export function builtin<const P extends readonly string[]>(
  typed: Omit<Definition, 'body'> & {
    readonly parameters: P;
    readonly body: (machine: Machine, ...args: Arguments<P, ArgumentTypes, false>) => unknown;
  },
): Builtin {
  const definition = typed as unknown as Definition;
  const { name, takesContext = false, undefinedArgument = 'first' } = definition;
  const signature = readParameters(name, definition.parameters, takesContext);
  const body = metered(definition);
  const label = `${name}()`;
  const work = costOfCall(definition.cost);

  function call(machine: Machine, args: List, context: unknown): unknown {
    const fitted = fitArguments(machine, label, signature, args, context);
    if (signature[0]?.variadic) return body(machine, fitted);
    if (fitted[0] === undefined && undefinedArgument !== 'reaches-body') return undefined;
    if (undefinedArgument === 'strict') checkDefined(label, signature, fitted);
    return body(machine, fitted[0], fitted[1], fitted[2], fitted[3]);
  }

  const procedure = new Native(definition.arity ?? signature.length, (machine, args, context) => {
    machine.charge(work);
    return call(machine, args, context);
  });
  return { ...definition, signature, meteredBody: body, call, procedure };
}

function checkDefined(label: string, parameters: readonly Parameter[], args: List): void {
  const index = parameters.findIndex(({ optional }, i) => !optional && args[i] === undefined);
  if (index >= 0) throw argumentError(label, index, parameters[index].expectation, undefined);
}
