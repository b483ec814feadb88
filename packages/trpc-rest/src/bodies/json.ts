import { RestError } from '../problems/rest-error.ts'
import { createTooDeepError } from './limits.ts'

export function parseJson(text: string, maxDepth: number): unknown {
  if (isTooDeep(text, maxDepth)) throw createTooDeepError(maxDepth)
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new RestError('MALFORMED_BODY', { detail: (messages) => messages.malformedJson, cause })
  }
}

const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125]

/** Scans the text before parsing, because parsing a few megabytes of `[[[[` takes hundreds of megabytes. */
export function isTooDeep(text: string, maxDepth: number): boolean {
  // Most bodies have too few brackets to be deep, and indexOf counts those far faster than the loop below.
  if (countUpTo(text, '{', maxDepth) + countUpTo(text, '[', maxDepth) <= maxDepth) return false

  let depth = 0
  let inString = false
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) inString = !inString
    else if (inString) at += code === BACKSLASH ? 1 : 0
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--
    else if ((code === OPEN_ARRAY || code === OPEN_OBJECT) && ++depth > maxDepth) return true
  }
  return false
}

/** The same test for a body that a framework has already parsed. */
export function isValueTooDeep(value: unknown, maxDepth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return maxDepth === 0 || Object.values(value).some((child) => isValueTooDeep(child, maxDepth - 1))
}

/** Stops counting once past the limit. */
function countUpTo(text: string, character: string, limit: number): number {
  let count = 0
  for (let at = text.indexOf(character); at >= 0 && count <= limit; at = text.indexOf(character, at + 1))
    count++
  return count
}
