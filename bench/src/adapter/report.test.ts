import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { median } from '../statistics.ts'
import { formatRatioTable, formatSpeedTable, insertReport, type Result } from './report.ts'

function result(name: string, rates: number[]): Result {
  const samples = rates.map((rate) => ({ requestsPerSecond: rate, cpuPerRequest: 1e6 / rate }))
  return { candidate: { name, label: name }, samples: { GET: samples, POST: [] } }
}

it('accepts the middle value, or the mean of the middle two', () => {
  expect(median([100, 9, 20])).toBe(20)
  expect(median([100, 9, 20, 10])).toBe(15)
})

it('reports the median rate, the median CPU time and their ranges', () => {
  expect(formatSpeedTable([result('adapter', [9000, 10_000, 11_000])], ['GET'])).toMatch(
    /adapter \| 10,000 \(9,000–11,000\) \| 100\.0 \(90\.9–111\.1\)/,
  )
})

it('compares round by round, and judges only the servers that ran', () => {
  const rows = formatRatioTable(
    [result('adapter', [100, 200, 400]), result('orpc', [50, 400, 200]), result('fastify', [200, 400, 800])],
    ['GET'],
  ).split('\n')
  expect(rows.slice(2)).toEqual([
    expect.stringMatching(/orpc .* 2\.00× \(0\.50–2\.00\) .* 1\.25× met/),
    expect.stringMatching(/fastify .* 0\.50× .* 1× missed/),
  ])
})

it("replaces the README's earlier report and keeps its prose", () => {
  const readme = readFileSync(new URL('../../../packages/trpc-rest/README.md', import.meta.url), 'utf8')
  const updated = insertReport(insertReport(readme, 'OLD'), 'NEW')
  expect(updated).toBe(
    readme.replace(/(?<=<!-- bench:adapter -->)[^]*(?=<!-- \/bench:adapter -->)/, '\n\nNEW\n\n'),
  )
})
