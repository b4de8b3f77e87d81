import { defineExtensionMessaging } from '@webext-core/messaging';
import * as v from 'valibot';
import { type Browser, browser } from 'wxt/browser';
import { type Answer, MESSAGES, type MessageType, type Payload, type Role } from '@/protocol/messages';
import { messageOf } from '@/utils/errors';
import { sleep } from '@/utils/time';

export type Sender = Browser.runtime.MessageSender;

/** Without a `frameId`, every frame of the tab. */
interface TabTarget {
  readonly tabId: number;
  readonly frameId?: number;
}

const messenger = defineExtensionMessaging<Record<string, (data: unknown) => unknown>>();

const RESEND_MS = 250;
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

export function send<Type extends MessageType>(
  type: Type,
  payload: Payload<Type>,
  target?: TabTarget,
): Promise<Answer<Type>> {
  return messenger.sendMessage(type, payload, target) as Promise<Answer<Type>>;
}

/** For news that a later message makes good if it is lost. */
export function notify<Type extends MessageType>(type: Type, payload: Payload<Type>, target?: TabTarget): void {
  send(type, payload, target).catch(() => {});
}

/** For what nothing would make good. A service worker that stops with it in its hands is there again for the next. */
export function sendSurely<Type extends MessageType>(type: Type, payload: Payload<Type>): Promise<Answer<Type>> {
  return send(type, payload).catch(async (error: unknown) => {
    if (isErrorReply(error)) throw error;
    await sleep(RESEND_MS);
    return send(type, payload);
  });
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
