// Runs Next's command line with settings that a package script cannot give in a way that every shell reads.
process.env.NEXT_TELEMETRY_DISABLED = '1'

if (process.argv[2] === 'dev') {
  process.argv.push('--hostname', '127.0.0.1', '--port', process.env.WAYBILL_DEV_CONSOLE_PORT ?? '3001')
  // `next dev` asks the registry for its latest version when a browser connects, and has no option against it.
  // It takes any value that starts with "http", and fetch() rejects this scheme without connecting.
  process.env.npm_config_registry = 'http-disabled:'
}

await import('next/dist/bin/next')
