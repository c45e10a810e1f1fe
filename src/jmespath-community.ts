// The API of @jmespath-community/jmespath 1.3.
import * as constants from './adapters/jmespath/community-types.js';
import * as functions from './adapters/jmespath/community.js';
import { tokenize } from './adapters/jmespath/original.js';

export {
  TYPE_ANY,
  TYPE_ARRAY,
  TYPE_ARRAY_ARRAY,
  TYPE_ARRAY_NUMBER,
  TYPE_ARRAY_OBJECT,
  TYPE_ARRAY_STRING,
  TYPE_BOOLEAN,
  TYPE_EXPREF,
  TYPE_NULL,
  TYPE_NUMBER,
  TYPE_OBJECT,
  TYPE_STRING,
  type BuiltInFunctionNames,
  type FunctionRegistry,
  type FunctionSignature,
  type InputSignature,
  type JSONArray,
  type JSONObject,
  type JSONPrimitive,
  type JSONValue,
  type Options,
  type RegisterOptions,
  type RegistrationResult,
  type RuntimeFunction,
} from './adapters/jmespath/community-types.js';
export * from './adapters/jmespath/community.js';
export { FormulaError } from './values/errors.js';
export { jmespath as default, tokenize };

export const jmespath: typeof constants & typeof functions & { tokenize: typeof tokenize } = {
  ...constants,
  ...functions,
  tokenize,
};
