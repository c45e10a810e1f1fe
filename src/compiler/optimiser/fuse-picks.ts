// Before: Field a, Field b.c, MakeObject {x, y}     After: Pick {x: a, y: b.c}
import { isPicks } from '../../bytecode/verifier.js';
import { isCompact } from '../../values/fields.js';
import type { Node } from '../tree.js';
import { pathOf } from './fuse-paths.js';

export function fusePicks(node: Node): Node {
  if (node.kind !== 'array' && node.kind !== 'object') return node;
  const paths = (node.kind === 'array' ? node.items : node.values).map(pathOf) as string[][];
  if (paths.length === 0 || !isPicks(paths)) return node;
  const { span } = node;
  if (node.kind === 'array') return { kind: 'pick', paths, span };
  const { keys } = node;
  // An object constant would merge a repeated key, and move one that is a number.
  if (!isCompact(keys) || new Set(keys).size < keys.length) return node;
  return { kind: 'pick', paths: Object.fromEntries(keys.map((key, i) => [key, paths[i]])), span };
}
