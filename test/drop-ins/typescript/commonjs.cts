// The forms of import that need no `esModuleInterop`.
/* eslint-disable @typescript-eslint/no-require-imports */
import jmespath = require('jmespath');
import jsonata = require('jsonata');

const expression: jsonata.Expression = jsonata('a');
export const values = [expression.evaluate({}), jmespath.search({}, 'a').b];
