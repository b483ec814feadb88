// What has to be done before the linters and the build can run side by side.
import { install, turbo } from './workspace.mjs'

install()
turbo(['run', 'generate', '--output-logs=errors-only'])
