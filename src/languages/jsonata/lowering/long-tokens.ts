// Where the tokens that the generated lexer cannot find come to an end. Each function gets the
// source from the token's first character on, and gives the token's length.
export type Refuse = (code: string, message: string, offset: number) => never;

/** A slash inside a class or a group needs no backslash. */
export function regexLength(text: string, refuse: Refuse): number {
  let [end, groups, isInClass] = [1, 0, false];
  for (; text[end] !== '/' || isInClass || groups > 0; end++) {
    const character = text[end];
    if (end >= text.length) refuse('S0302', 'This regular expression has no closing /', 0);
    if (character === '\\') end++;
    else if (isInClass || character === '[') isInClass = character !== ']';
    else if (character === '(') groups++;
    else if (character === ')') groups--;
  }
  if (end === 1) refuse('S0301', 'A regular expression cannot be empty', 0);
  do end++;
  while (text[end] === 'i' || text[end] === 'm');
  return end;
}

export function signatureLength(text: string, refuse: Refuse): number {
  let depth = 0;
  for (let end = 0; end < text.length && text[end] !== '{'; end++) {
    if (text[end] === '<') depth++;
    else if (text[end] === '>' && --depth === 0) return end + 1;
  }
  return refuse('S0202', 'This signature has no closing >', 0);
}

/** From `<<` or `}` to the next `{` or `>>`. */
export function templateLength(text: string, refuse: Refuse): number {
  for (let end = text[0] === '<' ? 2 : 1; end < text.length; end++) {
    const character = text[end];
    if (character === '{') return end + 1;
    if (text.startsWith('>>', end)) return end + 2;
    if (character === '}') refuse('S0108', 'Expected \\} for a brace in a template', end);
    if (character !== '\\') continue;
    const escape = text.slice(end + 1, end + 6);
    if (!/^(?:["\\/bfnrt{}<>]|u[\da-fA-F]{4})/.test(escape)) {
      const message = 'Expected an escape such as \\n, \\{ or \\u00e9';
      refuse(escape[0] === 'u' ? 'S0104' : 'S0103', message, end);
    }
    end++;
  }
  return refuse('S0107', 'This template has no closing >>', 0);
}
