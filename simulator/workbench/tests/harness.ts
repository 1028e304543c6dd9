// Opens the page from the disk in Chromium, and works it as a user would.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from "playwright-core";
import type { Files } from "./programs";

export const pagePath = process.env.ISPRA_PAGE ?? "";
export const pageUrl = pathToFileURL(pagePath).href;
export const phone = { width: 390, height: 844 };

/** Only a test that fails waits this long. ISPRA_PATIENCE may give it in seconds. */
const patience = 1000 * Number(process.env.ISPRA_PATIENCE ?? 30);

/** Tries the assertions again until they hold, since the page answers from its Workers. */
export async function until(assertions: () => unknown): Promise<void> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      await assertions();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(40);
    }
  }
}

/** Waits until the element's text matches. */
export async function shows(element: Locator, wanted: RegExp): Promise<void> {
  await until(async () => assert.match((await element.allInnerTexts()).join("\n"), wanted));
}

export class Bench {
  constructor(readonly page: Page) {}

  get editor(): Locator {
    return this.page.getByRole("textbox", { name: "Source", exact: true });
  }

  get printer(): Locator {
    return this.page.getByRole("log", { name: "Printer" });
  }

  get statusLine(): Locator {
    return this.page.getByRole("status", { name: "Machine" });
  }

  get notices(): Locator {
    return this.page.getByRole("region", { name: "Notices" });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** The part of the paper that is drawn. */
  paper(): Promise<string> {
    return this.printer.innerText();
  }

  status(): Promise<string> {
    return this.statusLine.innerText();
  }

  /** The part of the editor's text that is drawn. */
  async source(): Promise<string> {
    return (await this.editor.locator(".cm-line").allTextContents()).join("\n");
  }

  line(text: string | RegExp): Locator {
    return this.editor.locator(".cm-line", { hasText: text });
  }

  async setSource(text: string): Promise<void> {
    await this.editor.press("Control+a");
    await this.editor.evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Puts the editor's cursor there, by the keyboard. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.editor.press("Control+Alt+g");
    await this.page.getByLabel("Go to line").fill(`${line}:${column - 1}`);
    await this.page.keyboard.press("Enter");
    await shows(this.page.locator(".editor-foot"), new RegExp(`Line ${line}, column ${column}\\b`));
  }

  /** Gives the first of the listed commands that has these words. */
  async command(words: string): Promise<void> {
    await this.page.keyboard.press("Control+k");
    await this.page.getByRole("combobox", { name: "Find a command" }).waitFor();
    await this.page.keyboard.type(words);
    await this.page.keyboard.press("Enter");
  }

  /** An example, or one of the user's own projects. */
  async openExample(name: string): Promise<void> {
    await this.button(/^Examples and projects/).click();
    await this.page
      .locator(".project-choice", { has: this.page.getByText(name, { exact: true }) })
      .first()
      .click();
  }

  /** Through the file chooser. */
  async bring(files: Files): Promise<void> {
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    }));
    await this.page.getByLabel("Open files").setInputFiles(chosen);
  }

  /** Chooses a tab by its title, and gives its panel. */
  async showPanel(title: string): Promise<Locator> {
    await this.page
      .getByRole("tab")
      .filter({ has: this.page.getByText(title, { exact: true }) })
      .click();
    return this.page.getByRole("tabpanel", { name: `${title} panel` });
  }

  /** The file that a click on this button saves. */
  async saved(button: Locator): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFile(await download.path());
  }

  /** Of the page as it stands, in both themes. Only the colours differ, so only they are looked at twice. */
  async checkAccessibility(within = "html"): Promise<void> {
    if (!(await this.page.evaluate(() => "axe" in window))) await this.page.evaluate(axe.source);
    for (const colorScheme of ["dark", "light"] as const) {
      await this.page.emulateMedia({ colorScheme });
      const options: axe.RunOptions = {
        resultTypes: ["violations"],
        preload: false,
        ...(colorScheme === "dark" && { runOnly: ["color-contrast"] }),
      };
      const violations = await this.page.evaluate(
        async (given) => {
          const results = await (window as unknown as { axe: typeof axe }).axe.run(given.within, given.options);
          return results.violations.flatMap(({ id, nodes }) =>
            nodes.map((node) => `${id}: ${node.html.slice(0, 200)}: ${node.failureSummary ?? ""}`),
          );
        },
        { within, options },
      );
      assert.deepEqual(violations, [], `axe, in the ${colorScheme} theme:\n${violations.join("\n")}`);
    }
  }
}

/** Chromium would draw parts of its own window as web pages, which takes longer than most tests do. */
const args = [
  "--disable-gpu",
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton",
];

let launched: Promise<Browser> | undefined;
after(async () => (await launched)?.close());

/** What has gone wrong in the page during this test. */
let faults: string[] = [];

interface Setting extends BrowserContextOptions {
  /** It runs in the page before the page's own script. */
  before?: () => void;
}

async function openWindow({ before, ...setting }: Setting = {}): Promise<BrowserContext> {
  const browser = await (launched ??= chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args,
  }));
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    ...setting,
  });
  const isOwn = (address: string) => /^(blob|data):/.test(address) || address.split("#")[0] === pageUrl;
  context.setDefaultTimeout(patience);
  context.on("request", (request) => isOwn(request.url()) || faults.push(`request: ${request.url()}`));
  context.on("weberror", (error) => faults.push(`${error.error().message} ${error.error().stack ?? ""}`));
  context.on("console", (message) => message.type() === "error" && faults.push(`console: ${message.text()}`));
  if (before) await context.addInitScript(before);
  // A window closes with its last tab, so this one stays.
  await context.newPage();
  return context;
}

/** A window is slow to open, so the tests that need nothing special share one. */
let usualWindow: Promise<BrowserContext> | undefined;

async function freshTab(context: BrowserContext): Promise<Page> {
  const page = await context.newPage();
  const tools = await context.newCDPSession(page);
  await tools.send("Storage.clearDataForOrigin", { origin: "file://", storageTypes: "indexeddb,local_storage" });
  await page.goto(pageUrl);
  return page;
}

/**
 * A test in a browser that has kept nothing of the page. It starts once the first program has printed. It also fails if
 * the page makes a request, breaks its content policy or lets an error escape.
 */
export function pageTest(title: string, body: (bench: Bench) => Promise<void>, setting?: Setting): void {
  test(title, async () => {
    const context = await (setting ? openWindow(setting) : (usualWindow ??= openWindow()));
    faults = [];
    try {
      const bench = new Bench(await freshTab(context));
      await shows(bench.printer, /A CENT/);
      await body(bench);
    } catch (error) {
      throw faults.length > 0 ? new Error(faults.join("\n"), { cause: error }) : error;
    } finally {
      await (setting
        ? context.close()
        : Promise.all(
            context
              .pages()
              .slice(1)
              .map((page) => page.close()),
          ));
    }
    assert.deepEqual(faults, []);
  });
}
