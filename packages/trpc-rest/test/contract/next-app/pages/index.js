// Next.js rejects a path with a broken escape before any handler runs. It does so with a 400 only when the app has a
// page in this folder, and with it the error page; an app with only the App Router responses 500.
export default function Index() {
  return null
}
