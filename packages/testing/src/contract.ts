import { errorCatalog } from '@waybill/api'
import addFormats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect } from 'vitest'

const CODES = new Map([...errorCatalog.values()].map(({ code, number }) => [number, code]))

const escape = (key: string) => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))

/** Checks a response's status, media type, headers, error code and body against the OpenAPI document. */
export function createContractCheck(document) {
  const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true })).addSchema(document, 'api')
  const templates = Object.keys(document.paths).map((template) => ({
    template,
    pattern: new RegExp(`^/api/v1${template.replace(/\/$/, '').replace(/\{\w+\}/g, '[^/]+')}/?$`),
  }))

  function follow(pointer: string[]) {
    const node = pointer.reduce((parent, key) => parent?.[key], document)
    return node?.$ref ? follow(node.$ref.split('/').slice(1)) : { node, pointer }
  }

  function expectValid(pointer: string[], body: unknown, what: string) {
    const validate = ajv.getSchema(`api#/${pointer.map(escape).join('/')}`)!
    expect(validate(body) ? [] : validate.errors, what).toEqual([])
  }

  return (method: string, url: URL, response: Response, body) => {
    const what = `${method} ${url.pathname} → ${response.status}`
    const template = templates.find(({ pattern }) => pattern.test(url.pathname))?.template
    const operation = document.paths[template ?? '']?.[method.toLowerCase()]
    if (method === 'HEAD' || method === 'OPTIONS') return
    if (!operation) {
      expect([400, 404, 405], what).toContain(response.status)
      return expectValid(['components', 'schemas', 'Problem'], body, what)
    }

    const { node, pointer } = follow([
      'paths',
      template!,
      method.toLowerCase(),
      'responses',
      String(response.status),
    ])
    expect(node, `${what} is not documented`).toBeDefined()
    for (const name of Object.keys(node.headers ?? {})) {
      if (follow([...pointer, 'headers', name]).node.required)
        expect(response.headers.has(name), `${what} ${name}`).toBe(true)
    }

    // The document describes the envelope once, at its parameter, and each route's response as it is inside.
    if (body?.traceId !== undefined) {
      if (body.code !== 0) return expect(node.description, what).toContain(CODES.get(body.code))
      const schema = [...pointer, 'content', 'application/json', 'schema']
      if (!body.data.pagination) return expectValid(schema, body.data, what)
      return expectValid([...follow(schema).pointer, 'properties', 'data'], body.data.list, what)
    }

    const type = response.headers.get('content-type')?.split(';')[0]
    if (!type) return expect(node.content, `${what} has no body`).toBeUndefined()
    const documented = [type, '*/*', 'application/octet-stream'].find((each) => node.content?.[each])
    expect(documented, `${what} as ${type} is not documented`).toBeDefined()
    if (!type.endsWith('json')) return
    if (type === 'application/problem+json') expect(node.description, `${what} code`).toContain(body.code)
    // A trimmed response lacks required fields by request.
    if (!url.searchParams.has('fields')) expectValid([...pointer, 'content', type, 'schema'], body, what)
  }
}
