// What it costs to keep regular expressions safe: `npm run bench:regex [-- OTHER_BUILD]`.
// Each pattern is timed against the same program on JavaScript's bare engine, or against another
// build of the JSONata entry point, if its file is named.
import { pathToFileURL } from 'node:url';
import { events } from './data.js';
import { importBuilt } from './suites.js';
import { MACHINE, sample, summarise } from './timing.js';

type Api = typeof import('../src/jsonata.js');

const ROUNDS = 5;
const SAMPLE_MS = 10;
const WARM_UP_MS = 80;

const SHORT_TEXT_JOBS = [
  String.raw`$contains($, /github/i)`,
  String.raw`$contains($, /^https?:\/\//)`,
  String.raw`$contains($, /^\d{4}-\d\d-\d\dT/)`,
  String.raw`$contains($, /\.(json|png|md)$/)`,
  String.raw`$contains($, /^[a-z0-9]+(?:-[a-z0-9]+)*$/i)`,
  String.raw`$contains($, /^[^\s@]+@[^\s@]+\.[^\s@]+$/)`,
  String.raw`$contains($, /^(?=.*\d)(?=.*[a-z]).{8,}$/)`,
  String.raw`$contains($, /^(?:\w+\s)*\w+:/)`,
  String.raw`$contains($, /repos.*issues/)`,
  String.raw`$contains($, /^.*users.*$/)`,
  String.raw`$contains($, /(.)\1/)`,
  String.raw`$match($, /^(\w+):\/\/([^\/]+)(\/[^?]*)?/)`,
  String.raw`$match($, /(\w+)\/(\w+)$/)`,
  String.raw`$replace($, /^\s+|\s+$/, "")`,
  String.raw`$split($, /\s*\/\s*/)`,
];

const LONG_TEXT_JOBS = [
  String.raw`$contains($, /needle/i)`,
  String.raw`$contains($, /\b(?:fatal|panic|segfault)\b/)`,
  String.raw`$contains($, /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}!/)`,
  String.raw`$contains($, /\w+@\w+\.invalid/)`,
  String.raw`$contains($, /issues.*needle/)`,
  String.raw`$contains($, /\d+px/)`,
  String.raw`$contains($, /^\s*#!.*$/m)`,
  String.raw`$contains($, /<[^>]*>!/)`,
  String.raw`$match($, /\d+/)`,
  String.raw`$match($, /\b\w+\b/)`,
  String.raw`$match($, /\{(.*?)\}/)`,
  String.raw`$match($, /https?:\/\/([^\s\/]+)\/\S*/)`,
  String.raw`$match($, /[\w.+-]+@[\w-]+(?:\.[\w-]+)+/)`,
  String.raw`$match($, /\d+px|\w+\.png/)`,
  String.raw`$replace($, /^\s+|\s+$/, "")`,
  String.raw`$replace($, /\s+/, " ")`,
  String.raw`$replace($, /[ \t]+$/m, "")`,
];

function* stringsIn(value: unknown): Generator<string> {
  if (typeof value === 'string') yield value;
  else if (typeof value === 'object' && value !== null)
    for (const member of Object.values(value)) yield* stringsIn(member);
}

/** Hands every search to `RegExp`, unchecked. */
class BareEngine extends RegExp {}

const api = await importBuilt<Api>('jsonata');
const otherBuild = process.argv.at(2);
const other = otherBuild && ((await import(pathToFileURL(otherBuild).href)) as Api);

const strings = [...new Set(stringsIn(events))];
const shortTexts = strings.filter((_, i) => i % 8 === 0);
const longText = strings.join('\n');

async function compare(source: string, texts: readonly string[]): Promise<void> {
  const programs = [
    api.compile(source),
    other ? other.compile(source) : api.compile(source, { RegexEngine: BareEngine }),
  ];
  const passes = programs.map((program) => () => texts.map((text) => program.evaluate(text)));
  if (JSON.stringify(passes[0]()) !== JSON.stringify(passes[1]()))
    throw new Error(`The answers differ for ${source}`);
  for (const pass of passes) await sample({ pass, units: 1 }, WARM_UP_MS);
  const [times, ratios]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    times.push(await sample({ pass: passes[0], units: texts.length }, SAMPLE_MS));
    ratios.push(times[round] / (await sample({ pass: passes[1], units: texts.length }, SAMPLE_MS)));
  }
  const [time, ratio] = [summarise(times).median, summarise(ratios).median];
  console.log(`${ratio.toFixed(2).padStart(6)}× ${time.toFixed(0).padStart(9)} ns  ${source}`);
}

console.log(`${MACHINE}. Time as a multiple of ${otherBuild ?? "JavaScript's bare engine"}.`);
console.log(`\nEach of ${shortTexts.length} strings from webhook events:`);
for (const source of SHORT_TEXT_JOBS) await compare(source, shortTexts);
console.log(`\nOne text of ${longText.length} characters:`);
for (const source of LONG_TEXT_JOBS) await compare(source, [longText]);
