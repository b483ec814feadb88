export type Fields = Record<string, unknown>

/** True for a plain object, and false for an array, file, date or other class instance. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Not compared with Object.prototype, since a framework's sandbox may have its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Never finds an inherited key such as `constructor`. */
export function getOwn(record: Fields, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined
}

/** Makes `__proto__` a key like any other, as `JSON.parse` does. */
export function setOwn(record: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true })
}
