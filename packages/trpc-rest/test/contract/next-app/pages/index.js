// Next.js refuses a path with a broken escape before any handler runs. It does so with a 400 only when the app has
// a page in this folder, and with it the error page; an app with only the App Router answers 500.
export default function Index() {
  return null
}
