export const HOME = '/'

/** Where to go after signing in. Anyone can write the link, so it must not lead off this site. */
export function returnPath(wanted: string | null, origin: string): string {
  if (!wanted?.startsWith('/')) return HOME
  try {
    const url = new URL(wanted, origin)
    // "/.//host" has this origin, and a path that reads as another when it is used alone.
    return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search : HOME
  } catch {
    return HOME
  }
}
