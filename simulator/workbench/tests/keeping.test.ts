import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { Bench, pageTest, pageUrl, shows, until } from "./harness";
import { folderWith, root, shell } from "./programs";

async function retitle(bench: Bench, title: string): Promise<void> {
  await bench.setSource((await bench.source()).replace(/@A [^,]*/, `@A ${title}`));
  await shows(bench.printer, new RegExp(`A ${title},`));
}

async function shared(bench: Bench, what: "Link" | "Command"): Promise<string> {
  await bench.button("Share").click();
  const box = bench.page.getByRole("textbox", { name: what });
  await until(async () => assert.notEqual(await box.inputValue(), ""));
  const text = await box.inputValue();
  await bench.page.keyboard.press("Escape");
  return text;
}

async function inNewTab({ page }: Bench, address = pageUrl): Promise<Bench> {
  const tab = new Bench(await page.context().newPage());
  await tab.page.goto(address);
  return tab;
}

const fragmentOf = (json: string | Buffer) => `#project=${gzipSync(json).toString("base64url")}`;

pageTest("work survives a reload, the opening of an example, and deleting with Undo", async (bench) => {
  await retitle(bench, "DIME");
  await bench.page.reload();
  await shows(bench.printer, /A DIME/);

  await bench.openExample("hello");
  await shows(bench.printer, /GOOD MORNING/);
  await bench.button(/^Examples and projects/).click();
  await bench.checkAccessibility("dialog");
  await bench.button("Delete welcome").click();
  await bench.button("Undo").click();
  await shows(bench.printer, /A DIME/);
  await shows((await inNewTab(bench)).printer, /A DIME/);
});

pageTest("a change that the browser has had no time to keep survives a reload", async (bench) => {
  for (const title of ["DIME", "LIRA"]) {
    await bench.page.evaluate(() => {
      IDBDatabase.prototype.transaction = () => {
        throw new DOMException("The page is closing.", "InvalidStateError");
      };
    });
    await retitle(bench, title);
    await bench.page.reload();
    await shows(bench.printer, new RegExp(`A ${title},`));
  }
  await bench.button(/^Examples and projects/).click();
  await shows(bench.page.locator(".own-project + .project-list b"), /^welcome$/);
});

pageTest("two tabs that change one project both keep their work", async (bench) => {
  await retitle(bench, "DIME");
  const other = await inNewTab(bench);
  await shows(other.printer, /A DIME/);
  await retitle(other, "LIRA");
  await retitle(bench, "MARK");
  await shows(bench.notices, /Another tab has changed.*kept as welcome-2/);
  await Promise.all([bench.page.reload(), other.page.reload()]);
  await shows(bench.printer, /A MARK/);
  await shows(other.printer, /A LIRA/);
});

pageTest("a link carries the project, and never replaces the work that was there", async (bench) => {
  await retitle(bench, "LIRA");
  const link = await shared(bench, "Link");
  const held = JSON.parse(gunzipSync(Buffer.from(link.split("#project=")[1] ?? "", "base64url")).toString()) as {
    version: number;
  };
  assert.equal(held.version, 1);
  await retitle(bench, "DIME");

  await bench.page.goto(link);
  await shows(bench.printer, /A LIRA/);
  await retitle(bench, "MARK");
  await bench.page.reload();
  await shows(bench.printer, /A MARK/);
  await bench.button(/^Examples and projects/).click();
  await bench.page
    .getByRole("listitem")
    .filter({ has: bench.button("Delete welcome") })
    .getByRole("button")
    .first()
    .click();
  await shows(bench.printer, /A DIME/);
});

pageTest("a link and a project's file of version 1 open whole", async (bench) => {
  const stored = readFileSync(join(root, "simulator/workbench/tests/stored/version-1.json"));
  await bench.page.goto(pageUrl + fragmentOf(stored));
  await shows(bench.printer, /^FROM A CARD\s+FROM TAPE.*\s+1401 HALT/);
  await bench.page.keyboard.press("Control+s");
  const file = await bench.saved(bench.button(/^stored\.ispra/));
  assert.deepEqual(JSON.parse(gunzipSync(file).toString()), JSON.parse(stored.toString()));
  await bench.page.keyboard.press("Escape");

  await bench.openExample("hello");
  await shows(bench.printer, /GOOD MORNING/);
  await bench.bring({ "stored.ispra": file });
  await shows(bench.printer, /^FROM A CARD\s+FROM TAPE/);
  await bench.page.reload();
  await shows(bench.printer, /^FROM A CARD\s+FROM TAPE/);
});

pageTest("a damaged or oversized link gets a message, and the work stays", async (bench) => {
  await retitle(bench, "DIME");
  const good = `#${(await shared(bench, "Link")).split("#")[1] ?? ""}`;
  const files = [{ name: "../a.s", content: "", place: "source" }];
  const cases = [
    [good.slice(0, -9), /This link is damaged, or was cut short/],
    [fragmentOf("[]"), /This link holds no project/],
    [good.replace("project=", "proje"), /This link is damaged/],
    [fragmentOf('{"version":2}'), /made by a later version/],
    [
      fragmentOf(JSON.stringify({ version: 1, name: "a", project: { machine: "1401", files, options: {} } })),
      /damaged at "project\.files\.0\.name"/,
    ],
    [fragmentOf(" ".repeat(50 * 2 ** 20)), /holds more than the limit of 8 MiB/],
    [`#project=${"A".repeat(600_000)}`, /longer than the limit of 500,000 characters/],
  ] as const;
  for (const [fragment, message] of cases) {
    await bench.page.goto(pageUrl + fragment);
    await shows(bench.notices, message);
    await bench.notices.getByRole("alert").getByRole("button", { name: "Dismiss" }).click();
  }
  const fresh = await inNewTab(bench, `${pageUrl}#project=%%%`);
  await shows(fresh.notices, /This link is damaged/);
  await shows(fresh.printer, /A DIME/);

  await bench.bring({ "noise.cd": randomBytes(600_000).toString("hex").toUpperCase().replace(/.{80}/g, "$&\n") });
  await shows(bench.notices, /noise\.cd/);
  await bench.button("Share").click();
  await shows(bench.page.getByRole("dialog"), /longer than the limit.*Send the project as a file/);
});

pageTest("the command line repeats the run from the saved files", async (bench) => {
  for (const [name, sign] of [
    ["payroll", /GROSS/],
    ["macros", /APRIL/],
    ["tape-update", /BALANCE/],
    ["memory-cards", /1401 HALT/],
  ] as const) {
    await bench.openExample(name);
    await shows(bench.printer, sign);
    const command = await shared(bench, "Command");
    assert.match(command, /^sim1401 /m);
    await bench.button("Share").click();
    if (name === "payroll") await bench.checkAccessibility("dialog");
    const files = Object.entries(unzipSync(await bench.saved(bench.button("Save the files"))));
    await bench.page.keyboard.press("Escape");
    const printed = shell(
      command,
      folderWith(Object.fromEntries(files.map(([path, bytes]) => [path.slice(name.length + 1), bytes]))),
    );
    const words = (text: string) => text.trim().split(/\s+/);
    await until(async () => assert.deepEqual(words(await bench.paper()), words(printed), name));
  }
});

pageTest(
  "a browser that cannot keep work is told so, and the page still works",
  async (bench) => {
    await shows(bench.page.getByRole("alert"), /This browser cannot keep your work/);
    await retitle(bench, "DIME");
    assert.match(gunzipSync(await bench.saved(bench.button("Save the project"))).toString(), /A DIME/);
    await bench.openExample("hello");
    await shows(bench.printer, /GOOD MORNING/);
    await bench.button(/^Examples and projects/).click();
    await bench.button(/Not kept by the browser/).click();
    await shows(bench.printer, /A DIME/);
  },
  {
    before: () => {
      const get = () => {
        throw new DOMException("Access is denied.", "SecurityError");
      };
      Object.defineProperties(window, { indexedDB: { get }, localStorage: { get } });
    },
  },
);

pageTest("a browser that runs out of room says so, and keeps what it had", async (bench) => {
  await retitle(bench, "DIME");
  await bench.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("There is no room.", "QuotaExceededError");
    };
  });
  await retitle(bench, "LIRA");
  await shows(bench.page.getByRole("alert"), /This browser cannot keep your work/);
  await shows((await inNewTab(bench)).printer, /A DIME/);
});
