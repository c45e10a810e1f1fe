// Before: {accumulated: local, current: @} | accumulated + current     After: local + @
// This spares `reduce` an object for each element.
import { extend, mapChildren, MISSING, type Node } from '../tree.js';

export function inlineRecord(node: Node): Node {
  if (node.kind !== 'chain') return node;
  const [record, step] = [node.head, node.steps[0]];
  if (record.kind !== 'object' || step.kind !== 'apply' || !record.values.every(isFreeToRepeat))
    return node;
  if (!readsOnlyFields(step.body)) return node;
  const fields = new Map(record.keys.map((key, i) => [key, record.values[i]]));
  const substitute = (child: Node, refocuses: boolean): Node => {
    if (refocuses) return child;
    const name = fieldRead(child);
    mapChildren(child, substitute);
    if (name === undefined || child.kind !== 'chain') return child;
    return extend(fields.get(name) ?? MISSING, child.steps.slice(1));
  };
  return extend(substitute(step.body, false), node.steps.slice(1));
}

function isFreeToRepeat({ kind }: Node): boolean {
  return kind === 'local' || kind === 'current' || kind === 'position';
}

/** The name of the current node's field that `node` starts by reading. */
function fieldRead(node: Node): string | undefined {
  if (node.kind !== 'chain' || node.head.kind !== 'current') return undefined;
  return node.steps[0].kind === 'member' ? node.steps[0].path[0] : undefined;
}

function readsOnlyFields(node: Node): boolean {
  // A global falls back on a field of the current node, and a closure captures it.
  if (node.kind === 'current' || node.kind === 'global' || node.kind === 'closure') return false;
  let isHead = fieldRead(node) !== undefined;
  let result = true;
  mapChildren(node, (child, refocuses) => {
    result &&= isHead || refocuses || readsOnlyFields(child);
    isHead = false;
    return child;
  });
  return result;
}
