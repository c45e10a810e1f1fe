const IMPORTS = /^import \{([^}]+)\} from ("\.\/[^"]+");$/gm;
const EXPORTS = /^export \{([^}]+)\};\s*(?![^])/m;

/**
 * V8 reaches an imported or exported name through four loads on every use, which took a third of
 * the dispatch loop's time. A module's private constant costs nothing. So this gives each name
 * that crosses between esbuild's chunks a private twin. No exported variable is ever reassigned.
 */
export function bindLocally(chunk: string): string {
  return chunk
    .replace(IMPORTS, (_, list: string, from: string) => {
      const names = parse(list);
      const imports = names.map(([outer, inner]) => `${outer} as ${inner}$imported`);
      const twins = names.map(([, inner]) => `const ${inner} = ${inner}$imported;`);
      return [`import { ${imports.join(', ')} } from ${from};`, ...twins].join('\n');
    })
    .replace(EXPORTS, (_, list: string) => {
      const names = parse(list);
      const twins = names.map(([inner, outer]) => `const ${outer}$exported = ${inner};`);
      const exports = names.map(([, outer]) => `${outer}$exported as ${outer}`);
      return [...twins, `export { ${exports.join(', ')} };\n`].join('\n');
    });
}

/** "a, b as c" gives [a, a] and [b, c]. */
function parse(list: string): string[][] {
  return list.split(',').map((entry) => {
    const [first, second = first] = entry.trim().split(' as ');
    return [first, second];
  });
}
