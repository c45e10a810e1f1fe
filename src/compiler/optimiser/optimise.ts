import type { Compilation } from '../compilation.js';
import { mapChildren, type Node } from '../tree.js';
import { ConstantFolder } from './fold-constants.js';
import { fuseComparison } from './fuse-comparisons.js';
import { fuseLoops } from './fuse-loops.js';
import { fuseOperands } from './fuse-operands.js';
import { fusePaths } from './fuse-paths.js';
import { fusePicks } from './fuse-picks.js';
import { inlineRecord } from './inline-records.js';
import { shareConstants } from './share-constants.js';
import { splicePipes } from './splice-pipes.js';

/** Simplifies the whole tree first, since fused nodes would hide what there is to simplify. */
export function optimise(tree: Node, compilation: Compilation): Node {
  const folder = new ConstantFolder(compilation);

  // Both go from the leaves up, and apply their rewrites in turn to each node.
  function simplify(node: Node): Node {
    return splicePipes(inlineRecord(folder.fold(mapChildren(node, simplify))));
  }

  function fuse(node: Node): Node {
    node = shareConstants(mapChildren(node, fuse), compilation);
    node = fusePaths(node);
    node = fuseComparison(node);
    node = fuseOperands(node);
    node = fusePicks(node);
    return fuseLoops(node);
  }

  return fuse(simplify(tree));
}
