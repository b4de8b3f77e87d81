// Our shadow roots are closed to the page's scripts, but the protocols that drive a browser can hand one over.
import type { CDPSession, ElementHandle, Frame, Page } from 'puppeteer-core';

/** The parts of a handle that Puppeteer does not publish. Only Chromium's have a `client`. */
interface Internals {
  readonly client?: CDPSession;
  readonly realm: {
    adoptBackendNode(id: number): Promise<ElementHandle<ShadowRoot>>;
    createHandle(node: unknown): ElementHandle<ShadowRoot>;
    readonly realm: {
      callFunction(
        code: string,
        awaits: boolean,
        options: object,
      ): Promise<{ result: { value: { shadowRoot: unknown } } }>;
    };
  };
  remoteValue(): unknown;
}

async function rootOf(host: ElementHandle): Promise<ElementHandle<ShadowRoot> | null> {
  const internals = host as unknown as Internals;
  const { client, realm } = internals;
  if (client) {
    const { node } = await client.send('DOM.describeNode', { objectId: host.remoteObject().objectId });
    return node.shadowRoots ? realm.adoptBackendNode(node.shadowRoots[0].backendNodeId) : null;
  }
  const { result } = await realm.realm.callFunction('(host) => host', false, {
    arguments: [internals.remoteValue()],
    serializationOptions: { includeShadowTree: 'all', maxDomDepth: 0 },
  });
  return realm.createHandle(result.value.shadowRoot);
}

async function layerIn(frame: Page | Frame, name: string): Promise<ElementHandle<ShadowRoot> | null> {
  const host = await frame.$(name);
  return host && rootOf(host);
}

/** What holds the workspace: the panel's shadow root, or the document on a page that has none. */
export async function workspaceRoot(page: Page): Promise<ElementHandle<ShadowRoot | Document>> {
  return (await layerIn(page, 'words-with-hints-panel')) ?? page.evaluateHandle(() => document);
}

/** The matching elements of a frame's ghost tiles. */
export async function findGhosts(frame: Page | Frame, selector = '.ghost'): Promise<ElementHandle[]> {
  return (await (await layerIn(frame, 'words-with-hints-ghosts'))?.$$(selector)) ?? [];
}
