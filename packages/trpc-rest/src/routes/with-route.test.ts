import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { serve, t } from '../../test/serve.ts'
import { withRoute } from './with-route.ts'

it('sets the route', async () => {
  const get = withRoute(t.procedure.input(z.object({ id: z.number() })), { method: 'GET', path: '/n/{id}' })
  const send = serve({ get: get.query(({ input }) => input) })
  expect(await (await send('/n/7')).json()).toEqual({ id: 7 })
})

it('reports a type error for invalid metadata only', () => {
  const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))
  const config = ts.getParsedCommandLineOfConfigFile(here('../../tsconfig.json'), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => expect.unreachable(),
  })!
  const file = here('with-route.test-d.ts')
  const program = ts.createProgram([file], config.options)
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file)!)
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual([])
})
