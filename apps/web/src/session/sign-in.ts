import { createAuthClient } from 'better-auth/client'

export interface Credentials {
  email: string
  password: string
}

export type SignInFault = 'wrong' | 'tooMany' | 'unavailable'

export async function signIn(credentials: Credentials): Promise<SignInFault | null> {
  const { error } = await createAuthClient()
    .signIn.email(credentials)
    .catch(() => ({ error: { status: 0 } }))
  if (!error) return null
  if (error.status === 429) return 'tooMany'
  return error.status === 400 || error.status === 401 ? 'wrong' : 'unavailable'
}

export async function signOut(): Promise<void> {
  await createAuthClient().signOut({ fetchOptions: { throw: true } })
  // A full load, so that nothing of this person's stays in memory.
  window.location.assign('/sign-in')
}
