import { expose } from 'comlink';
import { keepingLexicon } from './pool/copied-lexicon';
import { Shard } from './shard';

expose(keepingLexicon(new Shard()));
