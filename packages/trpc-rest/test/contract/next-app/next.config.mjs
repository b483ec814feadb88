export default { agentRules: false, typescript: { ignoreBuildErrors: true }, experimental: { cpus: 1 } }
