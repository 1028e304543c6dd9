// Puts the module and the Workers' script into the page, as the two texts of assets.d.ts.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

async function workerScript(target) {
  const entryPoints = [join(import.meta.dirname, "worker.ts")];
  const { outputFiles } = await build({ entryPoints, write: false, bundle: true, minify: true, format: "iife", target });
  return outputFiles[0].text;
}

/** `folder` holds ispra.wasm. */
export function enginePlugin(folder) {
  return {
    name: "engine",
    setup(bundler) {
      const texts = {
        "ispra:module": async () => gzipSync(await readFile(join(folder, "ispra.wasm"))).toString("base64"),
        "ispra:worker": () => workerScript(bundler.initialOptions.target),
      };
      bundler.onResolve({ filter: /^ispra:(module|worker)$/ }, ({ path }) => ({ path, namespace: "engine" }));
      bundler.onLoad({ filter: /./, namespace: "engine" }, async ({ path }) => ({ contents: await texts[path](), loader: "text" }));
    },
  };
}
