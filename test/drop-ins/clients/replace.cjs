/* eslint-disable @typescript-eslint/no-require-imports -- The clients are CommonJS. */
// Preloaded, this has the effect of npm's `overrides` with nothing installed.
const Module = require('node:module');

const replacements = {
  jsonata: require('json-formula-vm/jsonata'),
  jmespath: require('json-formula-vm/jmespath'),
};
const { require: original } = Module.prototype;
Module.prototype.require = function (name) {
  if (!Object.hasOwn(replacements, name)) return original.call(this, name);
  console.error(`Replaced ${name}`);
  return replacements[name];
};
