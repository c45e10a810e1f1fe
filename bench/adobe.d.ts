// The package has no types. This is the part of its API that the benchmark calls.
declare module '@adobe/json-formula' {
  export default class JsonFormula {
    constructor(functions?: object, stringToNumber?: null, debug?: unknown[], options?: object);
    compile(expression: string): unknown;
    run(compiled: unknown, json: unknown, language: string, globals: object): unknown;
    search(expression: string, json: unknown): unknown;
  }
}
