import { parametersOf } from '../library/binding.js';
import type { Span } from '../values/excerpt.js';
import { EXPRESSION } from '../values/types.js';
import type { Compilation } from './compilation.js';
import { call, CURRENT, extend, type Node } from './tree.js';

/** Whether these arguments suit the built-in in number, with `&` on just those that need it. */
export function suitsBuiltin(
  name: string,
  args: readonly Node[],
  { library }: Compilation,
): boolean {
  const record = library.builtin(name);
  if (record === undefined || library.fault(name, args.length) !== undefined) return false;
  const parameters = parametersOf(record);
  return args.every((arg, i) => (arg.kind === 'closure') === (parameters[i]?.types === EXPRESSION));
}

/** `sortBy(list, &key)` and its like become a loop over the list, with no call for each element. */
export function inlineKeyedCall(
  name: string,
  args: Node[],
  span: Span,
  compilation: Compilation,
): Node | undefined {
  const { library } = compilation;
  if (
    args.length !== 2 ||
    !library.builtin(`%${name}.list`) ||
    !suitsBuiltin(name, args, compilation)
  )
    return undefined;
  const [list, key] = args[0].kind === 'closure' ? [args[1], args[0]] : args;
  if (key.kind !== 'closure') return undefined;
  compilation.inlined.add(name);
  const keysOf = (elements: Node): Node =>
    extend(elements, [{ kind: 'project', body: key.body, dropsMissing: false, span }]);
  const checked = call(`%${name}.list`, [list], span);
  if (!library.builtin(`%${name}.keyed`)) return keysOf(checked);
  return extend(checked, [
    { kind: 'apply', body: call(`%${name}.keyed`, [CURRENT, keysOf(CURRENT)], span), span },
  ]);
}
