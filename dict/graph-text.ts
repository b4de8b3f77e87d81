import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
import { openGraph, type WordGraph } from './word-graph';

/** Messages and backups are JSON, so a graph travels in base 64. */
export const graphToText = (graph: WordGraph): string => toBase64(new Uint8Array(graph.slice().buffer));

/** Throws where the graph is damaged. */
export const graphFromText = (text: string): WordGraph => openGraph(new Uint8Array(fromBase64(text)).buffer);
