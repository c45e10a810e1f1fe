// Warnings for source that is valid, but that rarely means what its writer wanted.
import type { ExpressionContext } from '../../../../generated/JmesPathParser.js';
import type { Compilation } from '../../../compiler/compilation.js';
import { spanOf } from '../../../syntax/spans.js';
import { quote } from '../../../values/describe.js';
import { unquote } from '../../../syntax/escapes.js';

/** The argument that is most often a literal string. */
const TEXT_ARGUMENTS = new Map([
  ['contains', 1],
  ['ends_with', 1],
  ['join', 0],
  ['starts_with', 1],
]);

export function checkComparison(
  left: ExpressionContext,
  right: ExpressionContext,
  compilation: Compilation,
): void {
  const [leftToken, rightToken] = [loneToken(left), loneToken(right)];
  // Against a literal, the other side is surely meant as a field.
  if (/^['`]/.test(leftToken) || /^['`]/.test(rightToken)) return;
  if (rightToken.startsWith('"')) {
    warnOfQuotedName(right, compilation);
  } else if (/^(true|false|null)$/.test(rightToken)) {
    const message = `This reads the field named ${rightToken}. For the value, write \`${rightToken}\``;
    compilation.warn('bare-literal', message, spanOf(right));
  } else if (/^"[A-Za-z_]\w*"$/.test(leftToken) && !rightToken.startsWith('$')) {
    // On the left, only quotes that a name would not need are suspect.
    warnOfQuotedName(left, compilation);
  }
}

export function checkArguments(
  name: string,
  args: readonly ExpressionContext[],
  compilation: Compilation,
): void {
  const position = TEXT_ARGUMENTS.get(name);
  if (position === undefined || args.length !== 2) return;
  if (loneToken(args[position]).startsWith('"') && !/^['`]/.test(loneToken(args[1 - position])))
    warnOfQuotedName(args[position], compilation);
}

function warnOfQuotedName(operand: ExpressionContext, compilation: Compilation): void {
  const name = quote(unquote(loneToken(operand)));
  const message = `Double quotes name a field, so this reads the field ${name}. For a string, use single quotes`;
  compilation.warn('quoted-name', message, spanOf(operand));
}

/** The text of an expression that is a single token, and otherwise nothing. */
function loneToken({ start, stop }: ExpressionContext): string {
  return (start === stop && start?.text) || '';
}
