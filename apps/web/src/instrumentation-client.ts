// Next.js runs this before any of the console's code, and so before the first schema is made.
import { z } from 'zod'

// Otherwise zod tries `new Function`, which the content security policy blocks and reports.
z.config({ jitless: true })
