const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The text of a quoted token whose escapes the lexer has already checked. */
export function unquote(token: string): string {
  const text = token.slice(1, -1);
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:u(....)|([^]))/g, (_, hex: string | undefined, character: string) =>
    hex === undefined ? (CONTROLS[character] ?? character) : String.fromCharCode(parseInt(hex, 16)),
  );
}
