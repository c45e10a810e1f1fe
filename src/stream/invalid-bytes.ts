/** A mark is NUL and then a lone surrogate, which no valid input decodes to. */
export const UTF8_MARKS = 0xdc00;
export const OTHER_MARK = '\0\udd00';
export const INVALID_BYTES = /\0[\udc80-\udd00]/;

export function explainInvalidBytes(mark: string): string {
  if (mark.startsWith(OTHER_MARK)) return "The bytes here are not valid in the input's encoding";
  const byte = (mark.charCodeAt(1) - UTF8_MARKS).toString(16).toUpperCase();
  return `The byte 0x${byte} is not valid UTF-8 here, so the input may be in another encoding`;
}
