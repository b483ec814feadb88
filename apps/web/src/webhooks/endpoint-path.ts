export function endpointPath(id: string): string {
  return `/webhooks/${encodeURIComponent(id)}`
}
