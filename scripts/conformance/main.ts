// npm run conformance -- <folder or file>...
// The last part of each path says which suite it is: json-formula-1.1, jmespath-community, jsonata…
import { basename } from 'node:path';
import type { SuiteRunner } from './tally.js';
import { tiers } from './translated.js';

const LANGUAGES = ['json-formula', 'jmespath', 'jsonata'];
const SHOWN_FAILURES = 40;
const LEAST_TRANSLATED = 0.9;

process.env.TZ = 'UTC';
const paths = process.argv.slice(2);
if (paths.length === 0) refuse('Usage: npm run conformance -- <folder or file>...');

let passed = 0;
let failed = 0;
for (const path of paths) {
  const name = basename(path);
  const language = LANGUAGES.find((candidate) => name.startsWith(candidate));
  if (language === undefined) refuse(`The name ${name} must start with ${LANGUAGES.join(' or ')}`);
  const { run } = (await import(`./${language}.js`)) as { run: SuiteRunner };
  for (const tally of await run(path)) {
    const runs = tally.passed + tally.failures.length;
    if (runs === 0) refuse(`There are no cases in ${path}`);
    for (const failure of tally.failures.slice(0, SHOWN_FAILURES)) console.log(`  FAIL ${failure}`);
    console.log(`${name}, ${tally.title}: ${tally.passed} of ${runs}`);
    passed += tally.passed;
    failed += tally.failures.length;
  }
}
const programs = tiers.javascript + tiers.bytecode;
console.log(`${tiers.javascript} of ${programs} programs were translated to JavaScript`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && tiers.javascript >= LEAST_TRANSLATED * programs ? 0 : 1;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}
