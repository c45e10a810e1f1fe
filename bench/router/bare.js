// The least that a router can do: consume, publish, and acknowledge once the publish has been.
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';

const IN_FLIGHT = 512;

const connection = await connect({ servers: process.argv[2], noAsyncTraces: true });
const config = { durable_name: 'bare', ack_policy: 'explicit', max_ack_pending: 2 * IN_FLIGHT };
await (await jetstreamManager(connection)).consumers.add('events', config);
const client = jetstream(connection);
const consumer = await client.consumers.get('events', 'bare');
console.error('Ready');
await consumer.consume({
  max_messages: IN_FLIGHT,
  callback: (event) => void client.publish('out.bare', event.data).then(() => event.ack()),
});
