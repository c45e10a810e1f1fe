/** A record cut down to some paths, as plainly as that can be written. */
export function cut(value, paths) {
  if (typeof value !== 'object' || value === null) return value;
  if (paths.some((path) => path.length === 0)) return value;
  if (Array.isArray(value)) return value.map((element) => cut(element, paths));
  const kept = Object.entries(value).flatMap(([key, field]) => {
    const rests = paths.filter(([name]) => name === key).map((path) => path.slice(1));
    return rests.length === 0 ? [] : [[key, cut(field, rests)]];
  });
  return Object.fromEntries(kept);
}
