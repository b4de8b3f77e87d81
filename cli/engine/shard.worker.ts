import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { keepingLexicon } from '@/workers/pool/send-lexicon-once';
import { Shard } from '@/workers/shard';
import { nodeEndpoint } from './node-endpoint';

if (parentPort) expose(keepingLexicon(new Shard()), nodeEndpoint(parentPort));
