// The calling convention of the jsonata package, version 2.
import { compileProgram } from '../../engine/engine.js';
import { LinkedProgram } from '../../engine/program.js';
import { notOffered } from '../../library/not-offered.js';
import type { Fields } from '../../values/types.js';
import { dialectFor } from './dialect.js';
import { hasHooks } from './hooks.js';
import { inheritingLookup } from './objects.js';
import { register } from './registration.js';
import type * as types from './types.js';

export function jsonata(source: string, options?: types.JsonataOptions): types.Expression {
  const compile = <Result>(hooks: boolean): LinkedProgram<Result> => {
    const { environment, lower } = dialectFor(options, hooks);
    return compileProgram(source, environment, lower);
  };
  const plain = compile(false);
  let hooked: LinkedProgram<unknown> | undefined;
  // Replaced and never changed, so that an evaluation in progress keeps the variables it began with.
  let assigned: Fields | undefined = options?.inherited
    ? { lookup: inheritingLookup() }
    : undefined;
  const assign = (name: string | symbol, value: unknown): void => {
    assigned = { ...assigned, [name]: value };
  };
  return {
    evaluate<Result>(
      input?: unknown,
      bindings?: Fields,
      callback?: (error: never, result: Result) => void,
    ) {
      const globals = bindings ? { ...assigned, ...bindings } : assigned;
      const program = hasHooks(globals) ? (hooked ??= compile(true)) : plain;
      const result = LinkedProgram.evaluateAsync(program as LinkedProgram<Result>, input, {
        globals,
      });
      if (typeof callback === 'function')
        result.then((value) => callback(null as never, value), callback as () => void);
      return result;
    },
    assign,
    registerFunction: (name, implementation, signature) =>
      assign(name, register(name, implementation as () => unknown, signature)),
    ast: refuseTree('ast()'),
    errors: () => undefined,
  };
}

function refuseTree(what: string): () => never {
  return () => {
    throw notOffered(
      what,
      'no syntax tree outlives compilation. compile(source) gives the fields that an expression reads, its warnings and disassemble(). For a tree, keep the jsonata package',
    );
  };
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- The package's users write `jsonata.Expression`.
export namespace jsonata {
  export type Environment = types.Environment;
  export type Expression = types.Expression;
  export type ExprNode = types.ExprNode;
  export type Focus = types.Focus;
  export type JsonataError = types.PackageError;
  export type JsonataOptions = types.JsonataOptions;
}

Object.defineProperty(jsonata, 'parser', { value: refuseTree('jsonata.parser()') });
