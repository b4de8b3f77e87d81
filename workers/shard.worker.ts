import { expose } from 'comlink';
import { keepingLexicon } from './pool/send-lexicon-once';
import { Shard } from './shard';

expose(keepingLexicon(new Shard()));
