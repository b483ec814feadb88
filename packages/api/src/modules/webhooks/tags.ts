export const tags = ['Webhooks']
