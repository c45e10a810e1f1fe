export function code(text: string): string {
  return `\`${text.replaceAll('|', '\\|')}\``;
}

/** Text that must show as it is written. */
export function plain(text: string): string {
  return text.replace(/[\\`*_<[|]/g, '\\$&');
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
