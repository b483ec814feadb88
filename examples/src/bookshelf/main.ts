import { createBookshelfServer } from './server.ts'

const port = Number(process.env.PORT ?? 4000)

createBookshelfServer().listen(port, '127.0.0.1', () => {
  console.log(`The bookshelf is at http://127.0.0.1:${port}/api, and its document at /openapi.json.`)
})
