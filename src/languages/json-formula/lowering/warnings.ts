import type { ParseTree } from 'antlr4ng';
import { OperandContext } from '../../../../generated/JsonFormulaParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import type { Node } from '../../../compiler/tree.js';
import { spanOf } from '../../../syntax/spans.js';
import { quote } from '../../../values/describe.js';
import type { Span } from '../../../values/excerpt.js';
import { ENGINE_STATE } from '../state.js';

/** Notices what compiles, but is probably not what its writer meant. */
export class Warner {
  private readonly calls: { name: string; argumentCount: number; span: Span }[] = [];
  private readonly registered = new Set<unknown>();

  constructor(private readonly compilation: Compilation) {}

  bareName(name: string, span: Span): void {
    if (name !== 'true' && name !== 'false' && name !== 'null') return;
    this.compilation.warn(
      'bare-literal',
      `${name} names a field here. For the value, write ${name}() or \`${name}\``,
      span,
    );
  }

  /** Two quoted names are taken as meant, and so is one that is compared with a literal. */
  comparison(left: ParseTree, right: ParseTree, leftNode: Node): void {
    const name = quotedName(right);
    if (name === undefined || quotedName(left) !== undefined || leftNode.kind === 'constant')
      return;
    const message = `Single quotes name a field. For text, write ${quote(name.slice(1, -1))}`;
    this.compilation.warn('quoted-name', message, spanOf(right));
  }

  call(name: string, args: readonly Node[], span: Span): void {
    this.calls.push({ name, argumentCount: args.length, span });
    if (name.startsWith('register') && args[0]?.kind === 'constant')
      this.registered.add(args[0].value);
  }

  /** Calls are judged last, since one may come before the `register()` that defines its function. */
  finish(): void {
    const { compilation, registered } = this;
    const registry = compilation.settings.states?.get(ENGINE_STATE)?.registry;
    for (const { name, argumentCount, span } of this.calls) {
      if (!registered.has(name) && !registry?.has(name))
        compilation.checkCall(name, argumentCount, span);
    }
  }
}

function quotedName(tree: ParseTree): string | undefined {
  return tree instanceof OperandContext ? tree.identifier()?.QUOTED_NAME()?.getText() : undefined;
}
