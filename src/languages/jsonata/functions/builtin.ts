import { callable } from '../../../library/binding.js';
import type { FunctionRecord } from '../../../library/records.js';
import { ARRAY, type List } from '../../../values/types.js';
import type { Body, Callable } from '../../../vm/contracts.js';
import type { Effects } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { argumentError, fitArguments, fitArray } from '../calling/arguments.js';
import { Native, type Procedure } from '../calling/procedures.js';
import {
  ANYTHING,
  expectation,
  FUNCTION,
  NOTHING,
  parseSignature,
  typeNames,
  type Parameter,
  type Signature,
} from '../calling/signatures.js';
import { effectsWithContext } from './context-effects.js';

/** A function that bytecode can name. */
export interface Linkable extends FunctionRecord {
  link(argumentCount: number): Callable;
}

interface Definition {
  /** Such as `$pad(text, width, padding)`. */
  readonly heading: string;
  readonly signature: string;
  readonly summary: string;
  /**
   * What an undefined argument does. By default, as the `first` it makes the result undefined and
   * otherwise reaches the body. With `strict` it is an error for the other required parameters.
   */
  readonly undefinedArgument?: 'first' | 'strict' | 'reaches-body';
  /** The body may use `returnSequence`. */
  readonly givesSequence?: true;
  readonly arity?: number;
  readonly cost?: number;
  /** By parameter. One that makes or reads a sequence's marks, or checks its length, is impure. */
  readonly effects: Effects;
  /** The arguments fit the signature. A parameter that repeats gets them as one array. */
  readonly body: (machine: Machine, ...args: never[]) => unknown;
}

export interface Builtin extends Linkable {
  readonly signature: Signature;
  readonly givesSequence: boolean;
  /** The function as a value. */
  readonly procedure: Procedure;
  /** For a call whose last argument is the context, to be used if the others need it. */
  linkWithContext(argumentCount: number): Callable;
}

/** Bytecode adds this to a function's name where it passes the context. */
export const WITH_CONTEXT = '@';

export function builtin(definition: Definition): Builtin {
  const { heading, summary, undefinedArgument = 'first', cost, effects } = definition;
  const [name, ...names] = heading.match(/[$\w]+/g) as string[];
  const signature = parseSignature(definition.signature);
  const { parameters } = signature;
  const body = definition.body as Body;
  const label = `${name}()`;
  const isVariadic = parameters[0]?.repeats === true;
  const traits = { cost, effects };

  function call(machine: Machine, args: List, context: unknown): unknown {
    const fitted = fitArguments(machine, label, signature, args, context);
    if (isVariadic) return body(machine, fitted);
    if (fitted[0] === undefined && undefinedArgument !== 'reaches-body') return undefined;
    if (undefinedArgument === 'strict') checkDefined(label, parameters, fitted);
    return body(machine, fitted[0], fitted[1], fitted[2], fitted[3]);
  }

  /** Only a first parameter has types for its items, which the VM's quick check cannot see. */
  const direct: Body =
    parameters[0]?.itemTypes === undefined
      ? body
      : (machine, items, second) =>
          body(machine, fitArray(machine, label, parameters[0], items, 0), second);

  /** The type bits with which this many arguments can go straight to the body. */
  function directTypes(count: number): number[] {
    const isComplete = parameters.every((parameter, i) => i < count || parameter.isOptional);
    if (isVariadic || count === 0 || count > parameters.length || !isComplete) return [];
    return parameters.slice(0, count).map(({ types, isArray, accepts }) => {
      if (isArray) return ARRAY;
      return accepts === ANYTHING && undefinedArgument === 'reaches-body' ? accepts : types;
    });
  }

  return {
    ...traits,
    name,
    parameters: parameters.map((parameter, i) => notation(names[i], parameter, i)),
    returns: signature.returns === undefined ? 'any' : typeNotation(signature.returns),
    summary,
    body,
    signature,
    givesSequence: definition.givesSequence === true,
    procedure: new Native(definition.arity ?? parameters.length, (machine, args, context) => {
      machine.charge(cost ?? 0);
      return call(machine, args, context);
    }),
    link: (count) =>
      callable(
        count,
        (machine, args) => call(machine, args, null),
        traits,
        direct,
        directTypes(count),
      ),
    linkWithContext(count) {
      const types = parameters[0]?.takesContext ? directTypes(count - 1) : [];
      return callable(
        count,
        (machine, args) => call(machine, args.slice(0, -1), args[count - 1]),
        { cost, effects: effectsWithContext(effects, count) },
        count === 2 ? (machine, a) => body(machine, a) : (machine, a, b) => body(machine, a, b),
        types.length > 0 ? [...types, ANYTHING] : [],
      );
    },
  };
}

function checkDefined(label: string, parameters: readonly Parameter[], args: List): void {
  const index = parameters.findIndex(({ isOptional }, i) => !isOptional && args[i] === undefined);
  if (index >= 0)
    throw argumentError(label, index, expectation(parameters[index].types), undefined);
}

/** As in the other languages' records: `width: number`. */
function notation(name: string, parameter: Parameter, position: number): string {
  const isOptional = parameter.isOptional && !(position === 0 && parameter.takesContext);
  return `${parameter.repeats ? '...' : ''}${name}${isOptional ? '?' : ''}: ${typeNotation(parameter)}`;
}

function typeNotation({ types, itemTypes }: Parameter): string {
  if (itemTypes !== undefined) return `${typeNames(itemTypes).join('|')}[]`;
  return (types | FUNCTION | NOTHING) === ANYTHING ? 'any' : typeNames(types).join('|');
}
