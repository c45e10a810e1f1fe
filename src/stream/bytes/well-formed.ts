/** Whether a text has no lone surrogate, and so comes back whole from UTF-8. */
export function isWellFormed(text: string): boolean {
  // Node 20 has the method, which TypeScript knows only from ES2024.
  return (text as string & { isWellFormed(): boolean }).isWellFormed();
}
