// types.test.js gives this file to the TypeScript compiler. It is never run.
import {
  compile,
  defineFunction,
  type ExpressionReference,
  type JsonValue,
} from '../../src/index.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

declare function typeOf<Actual>(value: Actual): {
  is<Expected>(proof: Same<Actual, Expected>): void;
};

defineFunction({
  parameters: ['text: string', 'count: integer', 'either: boolean | null', 'scale?: number'],
  handler(text, count, either, scale) {
    typeOf(text).is<string>(true);
    typeOf(count).is<number>(true);
    typeOf(either).is<boolean | null>(true);
    typeOf(scale).is<number | undefined>(true);
  },
});

defineFunction({
  parameters: [
    'value: any',
    'list: array',
    'record: object',
    'key: expression',
    '...rest: number[]|string',
  ],
  handler(value, list, record, key, ...rest) {
    typeOf(value).is<JsonValue>(true);
    typeOf(list).is<readonly JsonValue[]>(true);
    typeOf(record).is<Readonly<Record<string, JsonValue>>>(true);
    typeOf(key).is<ExpressionReference>(true);
    typeOf(rest).is<(string | readonly number[])[]>(true);
  },
});

// @ts-expect-error The handler's type disagrees with the parameter's.
defineFunction({ parameters: ['text: string'], handler: (text: number) => text });
// @ts-expect-error The handler wants an argument that it will not get.
defineFunction({ parameters: [], handler: (text: string) => text });
// @ts-expect-error There is no such edition.
compile('a', { edition: '3.0' });

typeOf(compile('a').evaluate({})).is<JsonValue>(true);
typeOf(compile('a').filter([{ a: 1 }])).is<{ a: number }[]>(true);
