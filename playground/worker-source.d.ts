/** The worker's bundled code, which scripts/playground.ts supplies. */
declare module 'worker-source' {
  const source: string;
  export default source;
}
