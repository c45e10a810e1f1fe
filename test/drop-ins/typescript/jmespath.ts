// TypeScript as it is written for the two JMESPath packages.
import community, {
  compile,
  register,
  registerFunction,
  search as searchCommunity,
  TreeInterpreter,
  TYPE_NUMBER,
  type InputSignature,
  type JSONValue,
  type RegistrationResult,
} from '@jmespath-community/jmespath';
import jmespath, { search } from 'jmespath';

export const names: string[] = search({ people: [] }, 'people[*].name');
export const count: number = jmespath.search([], '@').length;

const signature: InputSignature[] = [{ types: [TYPE_NUMBER], optional: true }];
registerFunction('half', ([n]) => (n as number) / 2, signature, { override: true });
const result: RegistrationResult = register('first', (args) => args[0] as JSONValue, signature);
export const reason = result.success ? undefined : result.reason;

const ast: ReturnType<typeof compile> = community.compile('a', { enable_legacy_literals: true });
export const values: JSONValue[] = [TreeInterpreter.search(ast, {}), searchCommunity({}, 'a')];

// @ts-expect-error The declarations are not `any`.
search({}, 1);
