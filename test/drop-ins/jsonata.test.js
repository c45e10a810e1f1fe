// What hosts of the jsonata package rely on. The package itself gives the expected values.
import theirs from 'jsonata';
import { describe, expect, test, vi } from 'vitest';
import { createJit } from '../../src/jit.js';
import ours, { evaluate, FormulaError } from '../../src/jsonata.js';

const soon = (value) => new Promise((resolve) => setImmediate(resolve, value));
const rejection = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

/** Drops the marks that the package puts on its arrays. */
const plain = (value) => (Array.isArray(value) ? Array.from(value, plain) : value);

/** `use` is given each library. Gives the value on which they agree. */
async function agreed(use) {
  const [mine, expected] = [await use(ours), plain(await use(theirs))];
  expect(mine).toEqual(expected);
  return mine;
}

describe('promises', () => {
  const promises = () => ({
    n: soon(1),
    nothing: soon(undefined),
    object: soon({ a: 2, later: soon(3) }),
    array: soon([1, 2]),
    thenable: { then: (resolve) => resolve({ a: 9 }) },
    items: [soon(1), soon(2)],
    objects: [soon({ a: 1 }), soon({ a: 2 })],
    rows: [{ n: soon(1) }, { n: 2 }, { n: soon(undefined) }, { n: soon(3) }],
    lists: [{ n: soon([1, 2]) }, { n: soon([3]) }],
    pair: { a: soon(1), b: 2 },
    f: soon((n) => ({ n: soon(n + 1) })),
  });

  // prettier-ignore
  test.each([
    'n + 1', '$n + 1', '$$.n + 1', 'n = 1', 'n & "x"', '$exists(nothing)', 'nothing ?? 4', 'object.a',
    '$object.later + 1', 'array[0]', 'array[$ > 1]', '$count(array)', 'thenable.a', 'items[0] + 1',
    '$sum(items.$)', 'items.($ + 1)', 'items[$ > 1]', 'objects[0].a', 'objects.$.a', 'rows.n',
    '$sum(rows.n)', 'rows[n = 3].n', 'rows.n[$ > 1]', 'rows.n.($ * 2)', 'rows[n]^(>n).n',
    'rows[n > 0]{$string(n): n}', 'rows@$r.$r.n', 'rows#$i.n', 'lists.n', 'lists.n[0]',
    'pair.*.($ + 1)', '$lookup(pair, "a") + 1', '$each(pair, function($v) { $v + 1 })',
    '$map(items, function($v) { $v + 1 })', '$reduce(items, function($a, $b) { $a + $b })',
    '{"a": n, "b": [n, 5]}', '$eval("n + $n")', '$f(1).n + 1', 'object.later.%.a',
  ])('%s', async (source) => {
    const value = await agreed((jsonata) => jsonata(source).evaluate(promises(), promises()));
    expect(value).toBeDefined();
  });

  test('one is read once, and only where the expression reaches it', async () => {
    const reads = async (jsonata) => {
      const log = [];
      const lazy = (name) => ({
        get n() {
          return soon(log.push(name));
        },
      });
      const data = { a: lazy('a'), b: lazy('b'), list: [lazy('c'), lazy('d')] };
      await jsonata('a.n ? list.n : b.n').evaluate(data);
      return log;
    };
    expect(await agreed(reads)).toEqual(['a', 'c', 'd']);
  });

  test('a rejection is the error, and the timeout ends a wait', async () => {
    const failing = ours('a + 1').evaluate({ a: Promise.reject(new RangeError('gone')) });
    expect(await rejection(failing)).toBeInstanceOf(RangeError);
    const never = new Promise(() => {});
    const waiting = ours('rows.a', { timeout: 5 }).evaluate({ rows: [{ a: 1 }, { a: never }] });
    expect((await rejection(waiting)).code).toBe('D1012');
  });

  test('waiting does not make a cyclic field a fault', async () => {
    const request = {};
    request.self = request;
    expect(await ours('msg.request').evaluate({ msg: { request } })).toBe(request);
  });
});

describe('generators', () => {
  test.each([
    ['$yields(1, 2)', 3],
    ['$returns()', 4],
    ['[1, 2].$calls($, function($n) { $n * 5 })', [5, 10]],
    ['$waits() + 1', 8],
  ])('%s', async (source, expected) => {
    const run = (jsonata) => {
      const expression = jsonata(source);
      expression.registerFunction(
        'yields',
        function* (a, b) {
          yield a + b;
        },
        '<nn:n>',
      );
      expression.registerFunction('returns', () => [4].values());
      expression.registerFunction('calls', function* (n, f) {
        yield f(n);
      });
      expression.registerFunction('waits', function* () {
        yield soon(7);
      });
      return expression.evaluate({});
    };
    expect(await agreed(run)).toEqual(expected);
  });
});

class Account {
  #balance = 5;
  id = 'A';

  get balance() {
    return this.#balance;
  }

  plus(amount) {
    return this.#balance + amount;
  }

  self() {
    return this;
  }
}

describe("a host's objects", () => {
  function name(suffix = '') {
    return this.id + suffix;
  }
  const objects = () => ({
    id: 'root',
    name,
    o: { id: 'o', name, inner: { id: 'inner', name } },
    list: [
      { id: 'a', name },
      { id: 'b', name },
    ],
    account: new Account(),
    accounts: [new Account(), [new Account()]],
    child: Object.create({ kin: 1 }),
    date: new Date(5),
    bytes: Buffer.from('ab'),
    map: new Map([['k', 1]]),
  });
  const run = (source, options) => (jsonata) =>
    jsonata(source, options).evaluate(objects(), objects());

  // prettier-ignore
  test.each([
    '$o.name()', 'name()', 'o.inner.name("!")', 'list.name()', 'list[name() = "b"].id',
    'o.("?" ~> name())', '(function() { o.name() })()', '$eval("o.name()")',
  ])('%s has its object as this', async (source) => {
    expect(String(await agreed(run(source)))).not.toContain('undefined');
  });

  // prettier-ignore
  const INHERITED = [
    'account.balance', '$account.self().plus(2)', 'accounts.balance', 'accounts[balance = 5].id',
    'child.kin', 'child.kin[0]', '$lookup(account, "balance")', 'account.$lookup("balance")',
    'date.toISOString()', 'bytes.length', 'map.get("k")', '$eval("child.kin")',
  ];

  test.each(INHERITED)('%s needs the option inherited', async (source) => {
    const value = await agreed(run(source, { inherited: true }));
    expect(value).toBeDefined();
    expect(await run(source)(ours).catch(() => undefined)).toBeUndefined();
  });

  // prettier-ignore
  test.each([
    'account.constructor', 'account.__proto__', 'accounts.constructor', 'o.__proto__[0]',
    '$lookup(account, "constructor")', '$lookup(accounts, "__" & "proto__")', 'o.__lookupGetter__',
    'o.__defineSetter__', 'name.constructor', 'name.call', 'id.length', '$keys(child)',
    '(function() { 1 }).arity', '$sum.call', '/a/.test',
  ])('inherited does not reach %s', async (source) => {
    expect(await run(source, { inherited: true })(ours)).toBeUndefined();
  });

  // prettier-ignore
  test.each([
    'date', '{"a": date}', '[bytes]', 'map', '$string(date)', '$string(bytes)', '$string(map)',
    '$type(date)', '$keys(bytes)', '$count(bytes)', '$boolean(map)', 'date = date', 'date & ""',
  ])('%s is as in the package', (source) => agreed(run(source)));

  test('an instance reaches a host function as it is, even if it is cyclic', async () => {
    const account = new Account();
    account.owner = { account };
    const expression = ours('$same(a.account, function() { 1 })');
    expect(await expression.evaluate({ a: { account } }, { same: (a) => a === account })).toBe(
      true,
    );
  });

  test('the synchronous API neither waits nor inherits', () => {
    expect(evaluate('[account.balance, $type(n)]', { ...objects(), n: soon(1) })).toEqual([
      'object',
    ]);
  });
});

describe("what a host's function throws", () => {
  class HttpError extends Error {
    #retries = 3;
    name = 'HttpError';
    status = 404;

    get retries() {
      return this.#retries;
    }
  }
  const throwing = (thrown) => () => {
    throw thrown;
  };

  test.each([
    ['throws', throwing],
    ['rejects with', (thrown) => () => Promise.reject(thrown)],
  ])('an error that it %s keeps its class and fields', async (_, failWith) => {
    await agreed(async (jsonata) => {
      const get = failWith(new HttpError('no order'));
      const error = await rejection(jsonata('1 + $get()').evaluate({}, { get }));
      const { name, message, status, retries, position, token } = error;
      return [error instanceof HttpError, name, message, status, retries, position, token];
    });
  });

  test('it is a FormulaError too, whose cause is the untouched original', async () => {
    const thrown = Object.freeze(new HttpError('no order', { cause: 'inner' }));
    const error = await rejection(ours('1 + $get()').evaluate({}, { get: throwing(thrown) }));
    expect(error).toBeInstanceOf(FormulaError);
    expect(thrown).not.toBeInstanceOf(FormulaError);
    expect(error.cause).toBe(thrown);
    expect(error).toMatchObject({ code: 'host-failure', stack: thrown.stack });
    expect(error.format()).toContain('1 + $get()');
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({ message: 'no order', status: 404 });
  });

  test('it keeps its class through a lambda that another host function calls', () =>
    agreed((jsonata) => {
      const attempt = (f) => f().catch((error) => error instanceof HttpError && error.status);
      const bindings = { attempt, get: throwing(new HttpError('')) };
      return jsonata('$attempt(function() { $get() + 1 })').evaluate({}, bindings);
    }));

  test('a platform error keeps its getters, and a string is a cause', async () => {
    const failure = (thrown) => rejection(ours('$f()').evaluate({}, { f: throwing(thrown) }));
    const aborted = await failure(new DOMException('stop', 'AbortError'));
    expect([aborted.name, aborted.message, aborted.code]).toEqual(['AbortError', 'stop', 20]);
    expect(await failure('text')).toMatchObject({ code: 'host-failure', cause: 'text' });
  });
});

describe('errors', () => {
  const failure = (jsonata, source, data) =>
    rejection((async () => jsonata(source).evaluate(data))());

  // prettier-ignore
  test.each([
    '1 + "a"', '{} * 1', '-"a"', '1 < "a"', '{} < 1', '1 / (1 / 0)', '1 ~> 2', '[1.5..2]', '[1.."a"]',
    '[1..1e8]', '{1: 2}', '{"a": 1, "a": 2}', '[1, "a"]^($)', '[{}, {}]^($)', '{} ~> |$|1|',
    '{} ~> |$|{}, 1|', '$sum("a")', '$sum(["a"])', '$abs("a")', '$uppercase()', '$number("x")',
    '$sqrt(-1)', '$power(-1, 0.5)', '$formatBase(1, 99)', '$string(1 / 0)', '$split("a", "b", -1)',
    '$match("a", /a/, -1)', '$replace("a", "", "b")', '$decodeUrl("%")',
    '$replace("a", /a/, function($m) { 1 })', '$toMillis("x")', '$fromMillis(1, "[Q]")',
    '$formatInteger(1, "$")', '(1', '[1 2]', '{"a" 1}', 'a.1', 'a.true',
  ])('%s has the value at fault, in JSON too', async (source) => {
    const { value } = await agreed(async (jsonata) => {
      const { code, value, value2, message } = JSON.parse(JSON.stringify(await failure(jsonata, source, {})));
      return { code, value, value2, hasMessage: message.length > 0 };
    });
    expect(value).toBeDefined();
  });

  test.each([
    ['vast', '$reduce([1..40], function($a, $b) { {"l": $a, "r": $a} }, 0) + 1'],
    ['cyclic', 'cycle + 1'],
  ])('a value that is %s is there, but not in the JSON', async (_, source) => {
    const data = {};
    data.cycle = data;
    const error = await failure(ours, source, data);
    expect(typeof error.value).toBe('object');
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({ code: 'T2001' });
    expect(Object.keys(error)).not.toContain('value');
  });

  test("a host's class cannot stop the error from being made", async () => {
    const thrown = Object.defineProperty(Object.create(null), 'status', { get: () => [].x.y });
    const f = () => Promise.reject(thrown);
    expect((await rejection(ours('$f()').evaluate({}, { f }))).cause).toBe(thrown);
  });
});

// prettier-ignore
test.each([
  '$base64decode("w6k=")', '$base64encode("é")', '$count($reduce([1..10000], function($a, $v) { $append($a, $v) }, []))',
  '$ ~> |$|{"a": 1}|',
])('%s is as in the package', (source) =>
  agreed((jsonata) => jsonata(source).evaluate({ date: new Date(5) })));

test('a BigInt is a number, and stays exact', async () => {
  const data = { rows: [{ id: 2n ** 63n + 1n }, { id: 2n ** 63n }, { id: 2n ** 63n }] };
  expect(await ours('$distinct(rows^(id).id)').evaluate(data)).toEqual([2n ** 63n, 2n ** 63n + 1n]);
  expect(await ours('$string(rows[0])').evaluate(data)).toBe('{"id":9223372036854775809}');
});

test('the option jit translates, and promises are still waited for', async () => {
  const jit = createJit({ threshold: 0 });
  const translate = vi.spyOn(jit, 'translate');
  const rows = [{ n: 1 }, { n: soon(2) }];
  expect(await ours('$sum(rows.(n * 2))', { jit }).evaluate({ rows })).toBe(6);
  expect(translate).toHaveBeenCalledOnce();
});

describe('hooks', () => {
  /** The guard that hosts of the package write. */
  function guarded(jsonata, source, { steps = Infinity, depth: deepest = Infinity }) {
    const expression = jsonata(source);
    const seen = { depth: 0, steps: 0 };
    expression.assign(Symbol.for('jsonata.__evaluate_entry'), (_node, _input, environment) => {
      if (environment.isParallelCall) return;
      if (++seen.depth > deepest) throw { code: 'U1001', message: 'Too deep' };
      if (++seen.steps > steps) throw { code: 'U1002', message: 'Too long' };
    });
    expression.assign(Symbol.for('jsonata.__evaluate_exit'), (_node, _input, environment) => {
      if (!environment.isParallelCall) seen.depth--;
    });
    return expression.evaluate({ list: Array(5000).fill({ a: 1 }) }).then(
      (value) => [value, seen.depth],
      ({ code, message }) => [code, message],
    );
  }

  test.each([
    ['($f := function($n) { $n + $f($n - 1) }; $f(5))', { depth: 300 }, 'U1001'],
    ['($f := function() { $f() }; $f())', { steps: 2000, depth: 20 }, 'U1002'],
    ['$count([1..1e6].(1))', { steps: 2000 }, 'U1002'],
    ['$count(list[a = 1])', { steps: 2000 }, 'U1002'],
    ['$reduce([1..1e6], function($a, $b) { $a })', { steps: 2000 }, 'U1002'],
    ['$map(list, function($v) { true })', { steps: 2000 }, 'U1002'],
    ['($f := function($n) { $n = 0 ? 0 : 1 + $f($n - 1) }; $f(50))', { depth: 300 }, 50],
    ['($f := function($n) { $n = 0 ? "end" : $f($n - 1) }; $f(1000))', { depth: 20 }, 'end'],
  ])('a guard on %s', async (source, bounds, expected) => {
    const [outcome] = await agreed((jsonata) => guarded(jsonata, source, bounds));
    expect(outcome).toBe(expected);
  });

  test('they hold inside $eval', async () => {
    const source = '$eval("($f := function() { $f() }; $f())")';
    expect((await guarded(ours, source, { steps: 2000 }))[0]).toBe('D3121');
  });

  test('they see each expression and its value, and may be async', () =>
    agreed(async (jsonata) => {
      const expression = jsonata('$x + 2');
      const log = [];
      expression.assign(Symbol.for('jsonata.__evaluate_entry'), async ({ type }, input) => {
        log.push([await soon(type), input]);
      });
      expression.assign(Symbol.for('jsonata.__evaluate_exit'), ({ type }, _, __, result) => {
        log.push([type, result]);
      });
      return [await expression.evaluate('in', { x: 1 }), log];
    }));
});

test.each([
  [/ast\(\) is not offered.*disassemble/, () => ours('a').ast()],
  [/parser\(\) is not offered.*disassemble/, () => ours.parser('a')],
  [/recover is not offered.*Catch it/, () => ours('a', { recover: true })],
  [/bind\(\) is not offered.*assign/, (focus) => focus.environment.bind('a', 1)],
  [/createSequence\(\) is not offered.*array/, (focus) => focus.createSequence()],
])('what is not offered says so, and what to use: %s', async (message, use) => {
  const expression = ours('$use()');
  expression.registerFunction('use', function () {
    use(this);
  });
  await expect(expression.evaluate({})).rejects.toThrow(message);
});
