import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { Bench, pagePath, pageTest, pageUrl, phone, shows, until } from "./harness";

test("the page is one file of less than 4 MB", () => {
  assert.ok(statSync(pagePath).size < 4_000_000);
});

pageTest(
  "the content policy allows no source but the page itself, and the face has the machine's signs",
  async ({ page }) => {
    const policy = (await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content")) ?? "";
    assert.match(policy, /^default-src 'none';/);
    const sources = policy.split("; ").flatMap((rule) => rule.split(" ").slice(1));
    assert.deepEqual(
      sources.filter((each) => !/^('none'|'sha256-.*'|'wasm-unsafe-eval'|'unsafe-inline'|blob:|data:)$/.test(each)),
      [],
    );

    // A sign that the face lacked would come from the next in the list, and have another width.
    const widths = await page.evaluate(async () => {
      await document.fonts.load("100px 'Ispra Mono'");
      const pen = document.createElement("canvas").getContext("2d");
      if (pen) pen.font = "100px 'Ispra Mono', serif";
      return Array.from("0‡⌑√Δƀ¢γ⧻≢", (sign) => pen?.measureText(sign).width);
    });
    assert.equal(new Set(widths).size, 1, String(widths));
  },
);

pageTest("the page works by keyboard alone, with a list of its commands", async (bench) => {
  const { keyboard } = bench.page;
  await bench.command("examples");
  await bench.page.getByRole("dialog", { name: "Examples and projects" }).waitFor();
  await until(async () => {
    await keyboard.press("Tab");
    assert.match(await bench.page.locator(":focus").innerText(), /^hello/);
  });
  await keyboard.press("Enter");
  await shows(bench.printer, /GOOD MORNING/);

  await keyboard.press("Control+e");
  await keyboard.press("Control+f");
  await keyboard.type("MORNING.@");
  await keyboard.press("Enter");
  await keyboard.press("Escape");
  await keyboard.type("EVENING.@");
  await shows(bench.printer, /GOOD EVENING/);

  await bench.command("show files");
  await bench.page.getByRole("tabpanel", { name: "Files panel" }).waitFor();
  await keyboard.press("Control+k");
  await bench.checkAccessibility("dialog");
  await keyboard.press("Escape");
  await keyboard.press("F1");
  await shows(bench.page.getByRole("dialog"), /Set or remove a breakpoint\s+F9/);
  await bench.checkAccessibility("dialog");
});

pageTest("the theme and the sizes of the panes can be changed, and are remembered", async (bench) => {
  const look = ({ page }: Bench) =>
    page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      document.querySelector(".pane")?.clientWidth,
    ]);
  const [light, width] = await look(bench);
  await bench.button("Change between light and dark").click();
  await bench.page.getByRole("separator").first().press("ArrowRight");
  const [dark, wider] = await look(bench);
  assert.notEqual(dark, light);
  assert.ok(Number(wider) > Number(width));
  const other = new Bench(await bench.page.context().newPage());
  await other.page.goto(pageUrl);
  await until(async () => assert.deepEqual(await look(other), [dark, wider]));

  await bench.button("Enlarge: Devices").click();
  await bench.editor.waitFor({ state: "hidden" });
  await bench.page.keyboard.press("Control+e");
  await bench.editor.waitFor();
});

pageTest(
  "at a phone's width the source and the paper are both in view, and nothing sticks out",
  async (bench) => {
    for (const part of [bench.page.locator(".editor"), bench.printer]) {
      const box = await part.boundingBox();
      assert.ok(box && box.height > 120 && box.y + box.height <= phone.height, JSON.stringify(box));
    }
    await bench.checkAccessibility();
    await bench.openExample("tape-update");
    for (const title of ["Files", "Machine", "Job"]) {
      await bench.showPanel(title);
      const overflows = await bench.page
        .locator("html, .setup")
        .evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
      assert.deepEqual(overflows, [0, 0], title);
    }
  },
  { viewport: phone, hasTouch: true },
);
