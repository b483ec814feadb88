import { createAuthClient } from 'better-auth/client'
import { clearDrafts } from '@/forms/drafts.ts'

export interface Credentials {
  email: string
  password: string
}

export interface PasswordError {
  kind: 'wrong' | 'tooMany' | 'unavailable'
  /** How long to wait after too many attempts. */
  minutes: number
}

interface FetchOptions {
  onError: (context: { response: Response }) => void
}

/** Sends a request that checks a password. The response has one of `wrongStatuses` when that is wrong. */
async function sendPassword(
  send: (options: FetchOptions) => Promise<{ error: { status: number } | null }>,
  wrongStatuses: number[],
): Promise<PasswordError | null> {
  let minutes = 1
  const { error } = await send({
    onError: ({ response }) => {
      minutes = Math.ceil(Number(response.headers.get('Retry-After')) / 60) || 1
    },
  }).catch(() => ({ error: { status: 0 } }))
  if (!error) return null
  if (error.status === 429) return { kind: 'tooMany', minutes }
  return { kind: wrongStatuses.includes(error.status) ? 'wrong' : 'unavailable', minutes }
}

export function signIn(credentials: Credentials): Promise<PasswordError | null> {
  return sendPassword((options) => createAuthClient().signIn.email(credentials, options), [400, 401])
}

export function changePassword(change: {
  currentPassword: string
  newPassword: string
}): Promise<PasswordError | null> {
  return sendPassword((options) => createAuthClient().changePassword(change, options), [400])
}

export async function fetchSignedInUser(): Promise<{ name: string; email: string } | null> {
  const session = await createAuthClient().getSession({ fetchOptions: { throw: true } })
  return session?.user ?? null
}

export async function endSession(): Promise<void> {
  await createAuthClient().signOut({ fetchOptions: { throw: true } })
  clearDrafts()
}

export async function signOut(): Promise<void> {
  await endSession()
  // A full page load clears this user's data from memory.
  window.location.assign('/sign-in')
}
