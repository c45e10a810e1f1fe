/** A byte-order mark decides, then the caller, and then the look of the first character. */
export function detectEncoding([first, second, third]: Uint8Array, declared?: string): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (declared !== undefined) return declared;
  // JSON starts with an ASCII character, half of which is zero in UTF-16.
  if (first === 0 && second > 0) return 'utf-16be';
  return first > 0 && second === 0 ? 'utf-16le' : 'utf-8';
}
