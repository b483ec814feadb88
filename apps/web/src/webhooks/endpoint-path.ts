export function getEndpointPath(id: string): string {
  return `/webhooks/${encodeURIComponent(id)}`
}
