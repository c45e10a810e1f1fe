/* eslint-disable @typescript-eslint/no-require-imports -- The clients are CommonJS. */
// Runs every waiter of the AWS SDK that tests a path, on responses made from its API's shapes.
// Prints each outcome as JSON. No request is built, signed or sent.
Object.assign(process.env, {
  AWS_ACCESS_KEY_ID: 'stub',
  AWS_SECRET_ACCESS_KEY: 'stub',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_SDK_JS_SUPPRESS_MAINTENANCE_MODE_MESSAGE: '1',
});
const AWS = require('aws-sdk');

AWS.HttpClient.getInstance = () => {
  throw new Error('A request got past the stub');
};

const EVENTS = [
  'validate',
  'build',
  'afterBuild',
  'sign',
  'send',
  'validateResponse',
  'extractData',
];

/** A value of `shape` with only the members that `path` mentions, and `leaf` at each end. */
function fill(shape, path, leaf, length, depth = 0) {
  const below = (inner) => fill(inner, path, leaf, length, depth + 1);
  if (depth > 6) return null;
  if (shape.type === 'list') return Array.from({ length }, () => below(shape.member));
  if (shape.type === 'map') return { key: below(shape.value) };
  if (shape.type !== 'structure') return leaf;
  const names = Object.keys(shape.members).filter((name) => path.split(/\W+/).includes(name));
  return Object.fromEntries(names.map((name) => [name, below(shape.members[name])]));
}

function wait(service, state, data) {
  service.makeRequest = (operation, parameters) => {
    const request = new AWS.Request(service, operation, parameters);
    for (const event of EVENTS) request.removeAllListeners(event);
    return request.on('extractData', (response) => (response.data = data));
  };
  const parameters = { $waiter: { delay: 0, maxAttempts: 0 } };
  return new Promise((resolve) =>
    service.waitFor(state, parameters, (error) =>
      resolve(!error ? 'success' : error.retryable ? 'retry' : `${error.code}: ${error.message}`),
    ),
  );
}

async function main() {
  const outcomes = {};
  for (const [id, versions] of Object.entries(AWS.apiLoader.services)) {
    const name = Object.keys(AWS).find((key) => AWS[key]?.serviceIdentifier === id);
    if (!name || !versions[Object.keys(versions).sort().at(-1)].waiters) continue;
    const service = new AWS[name]({
      region: 'stub',
      endpoint: 'http://stub.invalid',
      maxRetries: 0,
    });
    for (const [state, { operation, acceptors }] of Object.entries(service.api.waiters)) {
      const output = service.api.operations[operation]?.output;
      for (const { argument, expected } of acceptors) {
        if (!argument || !output) continue;
        for (const length of [0, 2]) {
          const label = `${name} ${state}: ${argument} is ${expected}, lists of ${length}`;
          outcomes[label] = await wait(service, state, fill(output, argument, expected, length));
        }
      }
    }
  }
  console.log(JSON.stringify(outcomes));
}

main();
