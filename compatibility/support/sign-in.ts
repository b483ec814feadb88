/** The session's cookie, as a browser would send it back. */
export async function signIn(url: string, email: string, password: string): Promise<string | undefined> {
  const response = await fetch(`${url}/api/auth/sign-in/email`, {
    method: 'POST',
    headers: { origin: url, 'content-type': 'application/json' },
    body: JSON.stringify({ email, password }),
  })
  return response.ok ? response.headers.getSetCookie()[0]?.split(';')[0] : undefined
}
