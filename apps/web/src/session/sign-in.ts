import { createAuthClient } from 'better-auth/client'

export interface Credentials {
  email: string
  password: string
}

export interface SignInError {
  kind: 'wrong' | 'tooMany' | 'unavailable'
  /** How long to wait after too many attempts. */
  minutes: number
}

export async function signIn(credentials: Credentials): Promise<SignInError | null> {
  let minutes = 1
  const { error } = await createAuthClient()
    .signIn.email(credentials, {
      onError: ({ response }) => {
        minutes = Math.ceil(Number(response.headers.get('Retry-After')) / 60) || 1
      },
    })
    .catch(() => ({ error: { status: 0 } }))
  if (!error) return null
  if (error.status === 429) return { kind: 'tooMany', minutes }
  return { kind: error.status === 400 || error.status === 401 ? 'wrong' : 'unavailable', minutes }
}

export async function signOut(): Promise<void> {
  await createAuthClient().signOut({ fetchOptions: { throw: true } })
  // A full page load clears this user's data from memory.
  window.location.assign('/sign-in')
}
