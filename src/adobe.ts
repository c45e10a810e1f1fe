// The API of @adobe/json-formula 2.0.0.
export type { CompiledExpression } from './adapters/adobe/compiled.js';
export { JsonFormula as default, jsonFormula } from './adapters/adobe/json-formula.js';
export {
  dataTypes,
  type CustomFunction,
  type CustomParameter,
  type Interpreter,
} from './adapters/adobe/types.js';
