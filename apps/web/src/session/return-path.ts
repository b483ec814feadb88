export const HOME_PATH = '/'

/** Where to go after signing in. Anyone can write the link, so it must not lead off this site. */
export function getReturnPath(next: string | null, origin: string): string {
  if (!next?.startsWith('/')) return HOME_PATH
  try {
    const url = new URL(next, origin)
    // "/.//host" has this origin, and a path that reads as another when it is used alone.
    return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search : HOME_PATH
  } catch {
    return HOME_PATH
  }
}
