// Makes the workbench's one HTML file.
//
// usage: node build.mjs --module FOLDER --out FILE
// FOLDER holds the libraries as Emscripten compiled them: ispra.wasm, and notices.txt for the code in that.
// All the notices that are in the page are also written beside it, for a package to install.
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { readExamples } from "./bundling/examples.mjs";
import { fontFaces } from "./bundling/font.mjs";
import { readLicences } from "./bundling/licences.mjs";
import { pageOf } from "./bundling/page.mjs";
import { enginePlugin } from "./src/engine/bundle.mjs";

const { values: options } = parseArgs({ options: { module: { type: "string" }, out: { type: "string" } } });
if (options.module === undefined || options.out === undefined) {
  console.error("usage: node build.mjs --module FOLDER --out FILE");
  process.exit(2);
}

const here = import.meta.dirname;
const licences = readLicences(here) + (await readFile(resolve(options.module, "notices.txt"), "utf8"));

/** Lets the page import each value as "ispra:NAME". */
function dataPlugin(values) {
  return {
    name: "data",
    setup(bundler) {
      const names = new RegExp(`^ispra:(${Object.keys(values).join("|")})$`);
      bundler.onResolve({ filter: names }, ({ path }) => ({ path: names.exec(path)[1], namespace: "data" }));
      bundler.onLoad({ filter: /./, namespace: "data" }, ({ path }) => ({
        contents: JSON.stringify(values[path]),
        loader: "json",
      }));
    },
  };
}

const { outputFiles } = await build({
  absWorkingDir: here,
  entryPoints: ["src/main.tsx"],
  outdir: "out",
  write: false,
  bundle: true,
  minify: true,
  format: "iife",
  target: ["chrome123", "firefox121", "safari18.2"],
  loader: { ".s": "text" },
  plugins: [
    enginePlugin(resolve(options.module)),
    dataPlugin({ examples: readExamples(resolve(here, "../../examples")), licences }),
  ],
  logLevel: "warning",
});
const made = (ending) => outputFiles.find((file) => file.path.endsWith(ending)).text;

const out = resolve(options.out);
await mkdir(dirname(out), { recursive: true });
await writeFile(`${out}.part`, pageOf({ script: made(".js"), style: (await fontFaces()) + made(".css") }));
await writeFile(resolve(dirname(out), "notices.txt"), licences);
await rename(`${out}.part`, out);
