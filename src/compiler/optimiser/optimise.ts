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

type Rewrite = (node: Node, compilation: Compilation) => Node;

const FUSIONS: readonly Rewrite[] = [
  shareConstants,
  fusePaths,
  fuseComparison,
  fuseOperands,
  fusePicks,
  fuseLoops,
];

/** Simplifies the whole tree first, since fused nodes would hide what there is to simplify. */
export function optimise(tree: Node, compilation: Compilation): Node {
  const folder = new ConstantFolder(compilation);
  const simplifications: readonly Rewrite[] = [
    (node) => folder.fold(node),
    inlineRecord,
    splicePipes,
  ];
  return rewrite(rewrite(tree, simplifications, compilation), FUSIONS, compilation);
}

/** Applies the rewrites in turn to each node, from the leaves up. */
function rewrite(tree: Node, rewrites: readonly Rewrite[], compilation: Compilation): Node {
  const visit = (node: Node): Node =>
    rewrites.reduce((result, next) => next(result, compilation), mapChildren(node, visit));
  return visit(tree);
}
