// Runs the page's tests in Chromium, with the page opened from the disk.
//
// usage: node tests/run.mjs --page FILE --programs FOLDER [--only PATTERN] [NAME...]
// FOLDER holds sim1401 and the other programs. A NAME stands for tests/NAME.test.ts, and PATTERN is matched against
// the tests' titles. CHROMIUM may name the browser's program.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const text = { type: "string" };
const { values: options, positionals: names } = parseArgs({
  options: { page: text, programs: text, only: text },
  allowPositionals: true,
});
if (options.page === undefined || options.programs === undefined) {
  console.error("usage: node tests/run.mjs --page FILE --programs FOLDER [--only PATTERN] [NAME...]");
  process.exit(2);
}

const here = import.meta.dirname;
const files =
  names.length > 0
    ? names.map((name) => `${name}.test.ts`)
    : readdirSync(here).filter((name) => name.endsWith(".test.ts"));

// Node 20 reads no TypeScript. As one script, the tests also share one browser.
const outfile = join(here, "../out/tests.mjs");
await build({
  stdin: { contents: files.map((file) => `import "./${file}";`).join("\n"), resolveDir: here },
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  sourcemap: "inline",
  logLevel: "warning",
});

const env = {
  ...process.env,
  ISPRA_PAGE: resolve(options.page),
  ISPRA_PROGRAMS: resolve(options.programs),
  ISPRA_ROOT: resolve(here, "../../.."),
};
const only = options.only === undefined ? [] : [`--test-name-pattern=${options.only}`];
const { status } = spawnSync(process.execPath, ["--enable-source-maps", "--test-reporter=spec", ...only, outfile], {
  env,
  stdio: "inherit",
});
process.exit(status ?? 1);
