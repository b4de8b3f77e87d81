import type { Endpoint } from 'comlink';
// Of comlink's builds of this adapter, only this one has types under a name that Node can import.
import adapt, { type NodeEndpoint } from 'comlink/dist/umd/node-adapter.js';

/** Comlink's types for a port do not admit Node's own. */
export const nodeEndpoint = (port: unknown): Endpoint => adapt(port as NodeEndpoint);
