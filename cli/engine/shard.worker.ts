import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { Shard } from '@/workers/shard';
import { nodeEndpoint } from './node-endpoint';

if (parentPort) expose(new Shard(), nodeEndpoint(parentPort));
