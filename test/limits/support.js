export const range = (length, item = (i) => i) => Array.from({ length }, (_, i) => item(i));

/** The number 1 inside `depth` containers. */
export function nested(depth, wrap = (inner) => [inner]) {
  let value = 1;
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}
