/** An expression with its strings, quoted names and literals emptied, so that only code is searched. */
export function withoutStrings(source: string): string {
  let code = '';
  let quote: string | undefined;
  for (let at = 0; at < source.length; at++) {
    const character = source[at];
    if (quote === undefined) {
      code += character;
      if ('"\'`'.includes(character)) quote = character;
    } else if (character === quote) {
      code += character;
      quote = undefined;
    } else if (character === '\\') {
      at++;
    }
  }
  return code;
}
