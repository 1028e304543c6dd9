// Makes the workbench's one HTML file.
//
// usage: node build.mjs --module FOLDER --out FILE
// FOLDER holds the libraries as Emscripten compiled them: ispra.js and ispra.wasm.
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { pageOf } from "./bundling/page.mjs";

const { values: options } = parseArgs({ options: { module: { type: "string" }, out: { type: "string" } } });
if (options.module === undefined || options.out === undefined) {
  console.error("usage: node build.mjs --module FOLDER --out FILE");
  process.exit(2);
}

const { outputFiles } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/main.tsx"],
  outdir: "out",
  write: false,
  bundle: true,
  minify: true,
  format: "iife",
  target: ["chrome112", "firefox121", "safari18"],
  plugins: [],
  logLevel: "warning",
});
const made = (ending) => outputFiles.find((file) => file.path.endsWith(ending)).text;

const out = resolve(options.out);
await mkdir(dirname(out), { recursive: true });
await writeFile(`${out}.part`, pageOf({ script: made(".js"), style: made(".css") }));
await rename(`${out}.part`, out);
