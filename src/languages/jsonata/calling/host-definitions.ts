// The two ways to give a host function a type: the `functions` option, and a signature.
import { bind } from '../../../library/binding.js';
import { hostRecords, type HostFunction } from '../../../library/host-functions.js';
import type { FunctionRecord } from '../../../library/records.js';
import { fitArguments } from './arguments.js';
import { callHostFunction, type HostCallable } from './host.js';
import { Native, type Procedure } from './procedures.js';
import { parseSignature } from './signatures.js';

interface HostDefinition extends FunctionRecord {
  readonly procedure: Procedure;
}

/** Bytecode reaches these as it does variables, and never links them by name. */
export function hostDefinitions(
  functions: Readonly<Record<string, HostFunction>> = {},
): HostDefinition[] {
  return [...hostRecords(functions).values()].map((common) => {
    const name = common.name.replace(/^\$?/, '$$');
    const handler = functions[common.name].handler as HostCallable;
    const isVariadic = common.parameters.at(-1)?.startsWith('...');
    const record: FunctionRecord = {
      ...common,
      name,
      body(machine, ...checked) {
        const args = isVariadic ? [...checked.slice(0, -1), ...(checked.at(-1) as [])] : checked;
        return callHostFunction(machine, handler, args, undefined, `${name}()`);
      },
    };
    const procedure = new Native(record.parameters.length, (machine, args) =>
      bind(record, args.length).apply(machine, [...args]),
    );
    return { ...record, procedure };
  });
}

/** A host function whose arguments are checked first. */
export function withSignature(name: string, host: HostCallable, text: string): Procedure {
  const signature = parseSignature(text);
  const label = `$${name}()`;
  return new Native(host.length, (machine, args, context) => {
    const fitted = fitArguments(machine, label, signature, args, context);
    return callHostFunction(machine, host, fitted, context, label);
  });
}
