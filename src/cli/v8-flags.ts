// These hold for the whole process. Starting a thread resets them, and is twice as slow once any has
// changed, since Node's cached code no longer fits. So with threads, it is they that set them.

function setFlag(flag: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/**
 * Over a long run V8 enlarges its young generation again and again, though records die young and
 * gain nothing by it. Holding it keeps peak memory the same for any length of input.
 */
export function holdYoungGeneration(): void {
  setFlag('--semi-space-growth-factor=1');
}

/**
 * Node 20 soon optimises even what runs once for each chunk, which never pays that back. With a
 * spare core it does no harm. Later versions lack this flag.
 */
export function optimiseOnlyHotCode(): void {
  if (process.versions.node.startsWith('20.')) setFlag('--interrupt-budget=1000000');
}
