import { format, resolveConfig } from 'prettier';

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

/** The page, with fresh text between each `<!-- name:start -->` and its `<!-- name:end -->`. */
export function withSections(page: string, sections: ReadonlyMap<string, string>): string {
  const marked = /<!-- ([\w-]+):start -->[^]*?<!-- \1:end -->/g;
  if (page.search(marked) < 0)
    throw new Error(`The page needs the markers of ${[...sections.keys()].join(' or ')}`);
  return page.replace(marked, (_, name: string) => {
    if (!sections.has(name)) throw new Error(`There is no text for the section ${name}`);
    return `<!-- ${name}:start -->\n\n${sections.get(name)}\n\n<!-- ${name}:end -->`;
  });
}

export async function formatted(filepath: string, text: string): Promise<string> {
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
