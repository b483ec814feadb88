// This file ships in the package and is read at start, so it imports nothing.

/** @type {import('next').NextConfig} */
export default {
  agentRules: false,
  poweredByHeader: false,
  devIndicators: false,
  allowedDevOrigins: ['127.0.0.1', 'localhost'],
  images: { unoptimized: true },
  // `npm run typecheck` does this, and needs no build.
  typescript: { ignoreBuildErrors: true },
  // The Compare page shows the text of the files that it runs.
  turbopack: { rules: { '*.ts': { condition: { query: '?raw' }, type: 'text' } } },
  experimental: {
    // Otherwise Next writes an AGENTS.md here, and asks the npm registry about upgrades.
    agentUpgrade: false,
    // A page is loaded when someone first opens it, so a process that only serves the API never holds one.
    preloadEntriesOnStart: false,
    optimizePackageImports: ['@mantine/core', '@mantine/hooks', '@mantine/dates', '@mantine/charts'],
  },
}
