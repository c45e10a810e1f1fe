/* eslint-disable @typescript-eslint/no-require-imports -- The clients are CommonJS. */
// Runs expressions through Node-RED's JSONata helpers, and prints each outcome as JSON.
const { util } = require('@node-red/util');

const EXPRESSIONS = [
  'payload.items[price > 2].name',
  'msg.topic',
  '$sum(payload.items.(price * count))',
  'payload.items{name: {"total": price * count}}',
  'payload.items^(>price)[0]',
  'payload.missing',
  '$flowContext("limit") + $globalContext("limit", "file")',
  'payload.items[price > $flowContext("limit")].name',
  '$flowContext("broken")',
  '$env("SITE") & $env("UNSET_IN_THIS_TEST")',
  '$clone(payload).items[0]',
  'payload.$clone()',
  '$clone(1)',
  'payload ~> |items|{"price": price * 2}, ["count"]|',
  '$moment("2020-05-27", "YYYY-MM-DD", true).format("DD/MM/YYYY")',
  '$moment(0)',
  'bytes',
  '{"at": time}',
  'request.method',
  '$exists(request.self)',
  '$replace(topic, /(\\w+)\\/(\\w+)/, "$2-$1")',
  '$fromMillis(0, "[Y]-[M01]")',
  'topic + 1',
  '$error("stop")',
  '$nothing()',
  'payload.(',
];

function store(values) {
  const get = (key, _store, callback) =>
    setImmediate(() =>
      key in values ? callback(null, values[key]) : callback(new RangeError(`No ${key}`)),
    );
  return { get };
}

const node = {
  context: () => ({ flow: store({ limit: 3 }), global: store({ limit: 10 }) }),
  _flow: { getSetting: (name) => ({ SITE: 'Oslo' })[name] },
};

function message() {
  const items = [
    { name: 'tea', price: 2.5, count: 4 },
    { name: 'jam', price: 4, count: 1 },
  ];
  const request = new (class Request {
    method = 'GET';
    self = this;
    toJSON = () => 'request';
  })();
  return {
    topic: 'shop/order',
    payload: { items },
    bytes: Buffer.from('ab'),
    time: new Date(5),
    request,
  };
}

function evaluate(source) {
  return new Promise((resolve, reject) => {
    const expression = util.prepareJSONataExpression(source, node);
    util.evaluateJSONataExpression(expression, message(), (error, result) =>
      error ? reject(error) : resolve(result),
    );
  }).then(
    (result) => ({ result, class: result?.constructor.name }),
    (error) => ({ error: error instanceof RangeError ? error.message : error.code }),
  );
}

function property(source) {
  return new Promise((resolve) =>
    util.evaluateNodeProperty(source, 'jsonata', node, message(), (_, result) => resolve(result)),
  );
}

async function main() {
  const outcomes = { property: await property('payload.items.count') };
  for (const source of EXPRESSIONS) outcomes[source] = await evaluate(source);
  console.log(JSON.stringify(outcomes));
}

main();
