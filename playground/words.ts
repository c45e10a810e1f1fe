export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatSize(bytes: number): string {
  if (bytes < 10_000) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${Number((bytes / 1e6).toFixed(1))} MB`;
}

/** "array of 3", "object with 2 keys", "number" */
export function summarise(value: unknown): string {
  if (Array.isArray(value)) return `array of ${value.length.toLocaleString('en')}`;
  if (value === null) return 'null';
  return typeof value === 'object'
    ? `object with ${counted(Object.keys(value).length, 'key')}`
    : typeof value;
}
