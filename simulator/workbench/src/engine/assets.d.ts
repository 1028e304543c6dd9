// What bundle.mjs lets the page import.

/** ispra.wasm, under gzip and then base 64. */
declare module "ispra:module" {
  const code: string;
  export default code;
}

/** worker.ts and all that it imports, as one script. */
declare module "ispra:worker" {
  const script: string;
  export default script;
}
