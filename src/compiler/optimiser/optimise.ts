import type { Compilation } from '../compilation.js';
import { mapChildren, type Node } from '../tree.js';
import { ConstantFolder } from './fold-constants.js';
import { fuseComparison } from './fuse-comparisons.js';
import { fuseLoops } from './fuse-loops.js';
import { fuseOperands } from './fuse-operands.js';
import { fusePaths } from './fuse-paths.js';
import { inlineRecord } from './inline-records.js';
import { shareConstants } from './share-constants.js';
import { splicePipes } from './splice-pipes.js';

/** Simplifies the whole tree first, since fused nodes would hide what there is to simplify. */
export function optimise(tree: Node, compilation: Compilation): Node {
  const folder = new ConstantFolder(compilation);
  const simplify = (node: Node): Node =>
    splicePipes(inlineRecord(folder.fold(mapChildren(node, simplify))));
  const fuse = (node: Node): Node =>
    fuseLoops(
      fuseOperands(fuseComparison(fusePaths(shareConstants(mapChildren(node, fuse), compilation)))),
    );
  return fuse(simplify(tree));
}
