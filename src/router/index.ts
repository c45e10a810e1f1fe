// Routes events by a rule set, on NATS JetStream. Nothing here may import the parser.
export { deleteRule, listRules, putRule, type BucketOptions } from './bucket.js';
export { startRouter, type RouterOptions } from './start.js';
export type { RoutingRule } from './stored-rule.js';
export type { Router } from './worker.js';
