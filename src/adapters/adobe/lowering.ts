import type { Lowering } from '../../compiler/compile.js';
import { CURRENT, extend, mapChildren, type Node } from '../../compiler/tree.js';
import { jsonFormulaLowering } from '../../languages/json-formula/lowering/lower.js';

const lowerDeFacto = jsonFormulaLowering('de-facto');

/** With `globalNames`, every other `$name` is a field. */
export function adobeLowering(globalNames?: readonly string[]): Lowering {
  return (compilation) => {
    const adapt = (node: Node): Node => {
      mapChildren(node, adapt);
      const { span } = node;
      if (node.kind === 'global' && globalNames?.includes(node.name) === false)
        return extend(CURRENT, [{ kind: 'member', path: [node.name], span }]);
      // A custom function is given the current node, as a hidden first argument.
      if (node.kind === 'call' && compilation.library.hostFunctions.has(node.name))
        return { ...node, args: [CURRENT, ...node.args] };
      // Reading `current` in reduce() calls the element's hook, so the object that holds it must
      // be built. A block hides it from the optimiser.
      if (node.kind === 'chain' && node.head.kind === 'object' && node.steps[0].kind === 'apply')
        node.head = { kind: 'block', locals: [], statements: [], result: node.head, span };
      return node;
    };
    return adapt(lowerDeFacto(compilation));
  };
}
