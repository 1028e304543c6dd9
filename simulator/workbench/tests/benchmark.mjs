// Times the workbench in Chromium, for tests/benchmarks/run, and prints a line of JSON.
//
// usage: node tests/benchmark.mjs --built FOLDER --runs N [SOURCE]
// FOLDER is build/workbench. With a source, it gives the least CPU time that the page's process took to load and run
// that, and the digest of the printout. Without one, it gives the times until the first paper, and until Pause answers.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { enginePlugin } from "../src/engine/bundle.mjs";

const { values: options, positionals } = parseArgs({ options: { built: { type: "string" }, runs: { type: "string" } }, allowPositionals: true });
const pagePath = resolve(options.built, "ispra.html");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

async function eachRun(measure) {
  const results = [];
  while (results.length < Number(options.runs)) results.push(await measure());
  return results;
}

/** The page's engine and Worker with no panels, and with this source as `project`. */
async function bareEngine(content) {
  const { outputFiles } = await build({
    stdin: { contents: 'import { startEngine } from "./client"; globalThis.engine = startEngine();', resolveDir: join(import.meta.dirname, "../src/engine") },
    write: false,
    bundle: true,
    plugins: [enginePlugin(resolve(options.built, "module/bin"))],
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate((file) => (globalThis.project = { machine: "1401", files: [file], options: {} }), { name: "timed.s", content, place: "source" });
  await page.evaluate(() => globalThis.engine.ask("machines", {}));
  return page;
}

async function timeProgram(path) {
  const page = await bareEngine(readFileSync(path, "utf8"));
  const session = await browser.newBrowserCDPSession();
  const cpuTime = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return processInfo.reduce((sum, { type, cpuTime: seconds }) => sum + (type === "renderer" ? seconds : 0), 0);
  };
  const times = await eachRun(async () => {
    const before = await cpuTime();
    await page.evaluate(async ({ engine, project } = globalThis) => void (await engine.load(project), await engine.move({ kind: "run" })));
    return (await cpuTime()) - before;
  });
  const printout = await page.evaluate(async () => new TextDecoder().decode(await globalThis.engine.ask("product", { id: "printout" })));
  return { seconds: Math.min(...times), first: times[0], sha256: createHash("sha256").update(printout).digest("hex") };
}

async function timeFirstPaper() {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(pagePath).href, { waitUntil: "commit" });
  const printed = await page.waitForFunction(() => /[A-Z]{3}/.test(document.querySelector("[role=log][aria-label=Printer]")?.textContent ?? "") && performance.now());
  const milliseconds = await printed.jsonValue();
  await page.close();
  return milliseconds;
}

async function timePause() {
  const page = await bareEngine("     LOOP      A    *-6,*+9\n               B    LOOP\n               DCW  00000\n               END  LOOP\n");
  return eachRun(() =>
    page.evaluate(async ({ engine, project } = globalThis) => {
      await engine.load(project);
      const moved = engine.move({ kind: "run" });
      await new Promise((wake) => setTimeout(wake, 1000));
      const asked = performance.now();
      await engine.pause();
      if ((await moved).state.reason !== "paused") throw new Error("the loop stopped of itself");
      return performance.now() - asked;
    }),
  );
}

async function timePage() {
  return { bytes: statSync(pagePath).size, firstPaper: Math.min(...(await eachRun(timeFirstPaper))), pause: Math.max(...(await timePause())) };
}

try {
  console.log(JSON.stringify(await (positionals.length > 0 ? timeProgram(positionals[0]) : timePage())));
} finally {
  await browser.close();
}
