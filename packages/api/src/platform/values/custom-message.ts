// A zod issue carries its message as one string, so the English text is the key to the other languages.
import type { Message } from '@waybill/i18n'

const messages = new Map<string, Message>()

/** For the last argument of a zod check. */
export function customMessage(message: Message): { error: string } {
  messages.set(message.en, message)
  return { error: message.en }
}

export function findCustomMessage(english: string): Message | undefined {
  return messages.get(english)
}
