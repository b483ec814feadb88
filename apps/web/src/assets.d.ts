// Next writes this into next-env.d.ts, which a fresh clone does not have.
/// <reference types="next/image-types/global" />
