export interface Rate {
  quota: number
  /** In seconds. */
  window: number
}

const SECONDS = { s: 1, m: 60, h: 3600 }
const MAX_WINDOW_SECONDS = 86_400

/** Reads `100/60s`, `100/s`, `5/10m` or `1000/1h`. Null for `none`, and undefined for anything else. */
export function parseRate(text: string): Rate | null | undefined {
  if (text === 'none') return null
  const [, quota, count = '1', unit] = /^([1-9]\d{0,8})\/([1-9]\d{0,4})?([smh])$/.exec(text) ?? []
  const window = Number(count) * SECONDS[unit as keyof typeof SECONDS]
  return window <= MAX_WINDOW_SECONDS ? { quota: Number(quota), window } : undefined
}
