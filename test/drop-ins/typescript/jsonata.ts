// TypeScript as it is written for the jsonata package.
import jsonata, { type Expression, type JsonataError, type JsonataOptions } from 'jsonata';

interface Bindings {
  rate: number;
}

const options: jsonata.JsonataOptions = { timeout: 100, RegexEngine: RegExp, recover: false };
options.inherited = true;
const same: JsonataOptions = options;
const expression: jsonata.Expression = jsonata('a * $rate', same);
const named: Expression = expression;

named.assign('rate', 2);
expression.registerFunction('twice', (text, times) => text.repeat(times), '<sn:s>');
expression.registerFunction('typed', async (count: number) => count + 1);
expression.registerFunction('id', function () {
  return this.input.id + this.environment.lookup('rate') + this.environment.timestamp.getTime();
});
expression.registerFunction('bound', function (this: jsonata.Focus, name) {
  const environment: jsonata.Environment = this.environment;
  environment.bind(name, environment.async);
});

export async function total(bindings: Bindings): Promise<number> {
  const report = (error: jsonata.JsonataError): string => error.token.repeat(error.position + 1);
  expression.evaluate({}, undefined, (error, result) => (error ? report(error) : result.a.b));
  try {
    return (await expression.evaluate({ a: 1 }, bindings)).length * 2;
  } catch (error) {
    const { position, token, code } = error as JsonataError;
    return position + token.length + code.length;
  }
}

export const stub: jsonata.JsonataError = {
  name: '',
  message: '',
  code: '',
  position: 0,
  token: '',
};
export const steps = (): jsonata.ExprNode[] | undefined => expression.ast().steps;

// @ts-expect-error The declarations are not `any`.
jsonata(1);
