/**
 * Over a long run V8 enlarges its young generation again and again, though records die young and
 * gain nothing by it. Holding it keeps peak memory the same for any length of input. Starting a
 * thread resets the flag for the whole process, so each thread sets it anew.
 */
export function holdYoungGeneration(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}
