/** Resolves on Ctrl-C or SIGTERM. npm passes signals on, so one Ctrl-C may arrive twice; repeats are ignored. */
export function waitForInterrupt(): Promise<void> {
  return new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
}
