/* eslint-disable @typescript-eslint/no-require-imports -- The clients are CommonJS. */
// Preloaded, this changes the one import in each client.
const Module = require('node:module');

const replacements = {
  // Node-RED 4.1.18 has a copy of its own, which reads inherited properties.
  './jsonata': (source) => require('json-formula-vm/jsonata')(source, { inherited: true }),
  jmespath: require('json-formula-vm/jmespath'),
};
const { require: original } = Module.prototype;
Module.prototype.require = function (name) {
  if (!Object.hasOwn(replacements, name)) return original.call(this, name);
  console.error(`Replaced ${name}`);
  return replacements[name];
};
