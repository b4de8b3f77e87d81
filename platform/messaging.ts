import { defineExtensionMessaging } from '@webext-core/messaging';
import * as v from 'valibot';
import { type Browser, browser } from 'wxt/browser';
import { type Answer, MESSAGES, type MessageType, type Payload, type Role } from '@/protocol/messages';
import { messageOf } from '@/utils/errors';

export type Sender = Browser.runtime.MessageSender;

/** Without a `frameId`, every frame of the tab. */
export interface TabTarget {
  readonly tabId: number;
  readonly frameId?: number;
}

const messenger = defineExtensionMessaging<Record<string, (data: unknown) => unknown>>();

const ERROR_REPLY = 'ErrorReply';

/** Whether the receiver answered with an error. Any other failure means that the message or its answer was lost. */
export function isErrorReply(error: unknown): boolean {
  return error instanceof Error && error.name === ERROR_REPLY;
}

export function hasRole(sender: Sender | undefined, role: Role): boolean {
  if (!sender || sender.id !== browser.runtime.id) return false;
  if (role === 'background') return sender.tab === undefined;
  return sender.tab?.id !== undefined && (role === 'frame' || sender.frameId === 0);
}

/** False in a content script that an update or a reload of the extension has left behind. */
export function isExtensionAlive(): boolean {
  return browser.runtime?.id !== undefined;
}

/** The library's own way leaves `runtime.lastError` unread, which Chrome logs for every frame that is not there. */
async function sendToTab(type: MessageType, data: unknown, { tabId, frameId }: TabTarget): Promise<unknown> {
  const message = { id: 0, type, data, timestamp: Date.now() };
  const reply: { res?: unknown; err?: { message: string } } | undefined = await browser.tabs.sendMessage(
    tabId,
    message,
    { frameId },
  );
  if (!reply || reply.err) throw new Error(reply?.err?.message ?? `Nothing in the tab answers "${type}".`);
  return reply.res;
}

export function send<Type extends MessageType>(
  type: Type,
  payload: Payload<Type>,
  target?: TabTarget,
): Promise<Answer<Type>> {
  return (target ? sendToTab(type, payload, target) : messenger.sendMessage(type, payload)) as Promise<Answer<Type>>;
}

/** For news that a later message makes good if it is lost. */
export function notify<Type extends MessageType>(type: Type, payload: Payload<Type>, target?: TabTarget): void {
  send(type, payload, target).catch(() => {});
}

/** Answers one type of message, once its sender and its shape have been checked. */
export function answer<Type extends MessageType>(
  type: Type,
  handler: (payload: Payload<Type>, sender: Sender) => Answer<Type> | Promise<Answer<Type>>,
  signal?: AbortSignal,
): void {
  const { from, shape } = MESSAGES[type];
  const stop = messenger.onMessage(type as string, async ({ data, sender }) => {
    try {
      if (!hasRole(sender as Sender, from)) throw new Error(`The message "${type}" came from the wrong sender.`);
      const parsed = v.safeParse(shape, data, { abortEarly: true });
      if (!parsed.success) {
        throw new Error(`The message "${type}" is malformed at ${v.getDotPath(parsed.issues[0]) ?? 'its top'}.`);
      }
      return await handler(parsed.output as Payload<Type>, sender as Sender);
    } catch (error) {
      throw Object.assign(new Error(messageOf(error)), { name: ERROR_REPLY });
    }
  });
  signal?.addEventListener('abort', () => isExtensionAlive() && stop());
}
