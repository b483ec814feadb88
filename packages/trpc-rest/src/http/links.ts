export function formatLink(url: string, relation: string): string {
  return `<${url.replace(/[^!-;=?-~]+/gu, encodeURIComponent)}>; rel="${relation}"`
}

/** Sets one query parameter, and leaves the rest of the URL as it was written. */
export function setQueryParameter(url: string, name: string, value: string): string {
  const mark = url.indexOf('?')
  const key = encodeURIComponent(name)
  const otherPairs =
    mark < 0
      ? []
      : url
          .slice(mark + 1)
          .split('&')
          .filter((pair) => pair !== '' && pair.split('=')[0] !== key)
  return `${mark < 0 ? url : url.slice(0, mark)}?${[...otherPairs, `${key}=${encodeURIComponent(value)}`].join('&')}`
}
