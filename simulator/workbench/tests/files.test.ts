import assert from "node:assert/strict";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { type Bench, pageTest, shows, until } from "./harness";
import { type Files, folderWith, root, shell } from "./programs";

const copier = [
  "               CTL  4411",
  "     START     SW   1",
  "     NEXT      R",
  "               MCW  20,220",
  "               MCW  20,120",
  "               WP",
  "               BLC  DONE",
  "               B    NEXT",
  "     DONE      H    DONE",
  "               NOP",
  "               END  START",
  "",
].join("\n");

const ofExample = (path: string) => readFileSync(join(root, "examples", path));

async function drop(bench: Bench, files: Files): Promise<void> {
  const dataTransfer = await bench.page.evaluateHandle(
    (entries) => {
      const made = new DataTransfer();
      for (const [name, bytes] of entries) made.items.add(new File([new Uint8Array(bytes)], name));
      return made;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const),
  );
  await bench.editor.dispatchEvent("drop", { dataTransfer });
}

async function hasPlaces(bench: Bench, places: Record<string, string>): Promise<void> {
  const panel = await bench.showPanel("Files");
  for (const [name, place] of Object.entries(places)) {
    await until(async () => assert.equal(await panel.getByLabel(`Place of ${name}`).inputValue(), place, name));
  }
}

pageTest("dropped files are recognised by what they hold, and put where they belong", async (bench) => {
  const folder = folderWith({ "copy.s": copier, "names.cd": "ADA\nGRACE\n" });
  shell("asm1401 copy.s; deck1401 convert names.cd -o reel.tap; { echo A; cat copy.cd names.cd; } > job", folder);
  const made = (name: string) => readFileSync(join(folder, name));

  await drop(bench, { "names.txt": "ADA\r\nGRACE\r\n", "program.txt": Buffer.from(`\ufeff${copier}`, "utf16le") });
  await shows(bench.printer, /^ADA\s+GRACE\s*$/);
  assert.equal(await bench.source(), copier);

  await bench.bring({
    "reel.gz": gzipSync(made("reel.tap")),
    "pack.dsk": new Uint8Array(2_120_000),
    "form.cct": ofExample("payroll/short-form.cct"),
  });
  await hasPlaces(bench, {
    "program.txt": "source",
    "names.txt": "hopper",
    "reel.gz": "tape-1",
    "pack.dsk": "disk-0",
    "form.cct": "carriage-tape",
  });
  await bench.checkAccessibility();

  await bench.bring({ "copy.cd": made("copy.cd"), "more.cd": "KONRAD\n" });
  await hasPlaces(bench, { "program.txt": "none", "names.txt": "none", "reel.gz": "none", "copy.cd": "hopper" });
  await shows(bench.printer, /^KONRAD\s*$/);

  await bench.openExample("hello");
  await bench.bring({ job: made("job") });
  await shows(bench.printer, /^ADA\s+GRACE\s+1401 HALT/);
});

pageTest("another program ends the run of the one before, and shows none of its paper", async (bench) => {
  await bench.bring({ "loop.s": "     START     B    START\n               END  START\n" });
  await shows(bench.statusLine, /Still going/);
  await bench.button("Run").click();
  await shows(bench.statusLine, /Running/);
  await bench.bring({ "copy.s": copier, "names.cd": "ADA\n" });
  await shows(bench.printer, /^ADA\s*$/);
  await bench.bring({ "wrong.s": copier.replace("B    NEXT", "B    NXET") });
  await shows(bench.statusLine, /'NXET' is not defined/);
  await shows(bench.printer, /^$/);
});

pageTest("what a run makes is saved as the programs would write it", async (bench) => {
  const files = { "copy.s": copier, "names.cd": "ADA\nGRACE\n" };
  const folder = folderWith(files);
  shell("asm1401 copy.s -l copy.lst; sim1401 copy.s names.cd --printer printed --punch punched", folder);
  await bench.bring(files);
  await shows(bench.printer, /GRACE/);
  await bench.page.keyboard.press("Control+s");
  const made = bench.page.getByRole("list", { name: "Made by the run" });
  for (const [name, file] of [
    [/copy\.cd/, "copy.cd"],
    [/copy\.lst/, "copy.lst"],
    [/print/i, "printed"],
    [/Punched cards/, "punched"],
  ] as const) {
    assert.equal(
      (await bench.saved(made.getByRole("button", { name }))).toString(),
      readFileSync(join(folder, file), "utf8"),
      file,
    );
  }
  await bench.checkAccessibility("dialog");
  await bench.page.keyboard.press("Escape");

  const accounts = folderWith(
    Object.fromEntries(
      ["update.s", "changes.cd", "accounts.cd"].map((name) => [name, ofExample(`tape-update/${name}`)]),
    ),
  );
  const printed = shell(
    "deck1401 convert accounts.cd -o old.tap; sim1401 update.s changes.cd --tape 1=old.tap --write-tape 2=new.tap",
    accounts,
  );
  await bench.openExample("tape-update");
  await until(async () => assert.ok((await bench.paper()).includes(printed.trimEnd().split("\n").at(-1) ?? "")));
  await bench.page.keyboard.press("Control+s");
  const all = unzipSync(await bench.saved(bench.button(/^tape-update\.zip/)));
  assert.deepEqual(
    Buffer.from(all["tape-update/made-by-the-run/new.tap"] ?? []),
    readFileSync(join(accounts, "new.tap")),
  );
  assert.deepEqual(Buffer.from(all["tape-update/update.s"] ?? []), ofExample("tape-update/update.s"));
});

pageTest("a file that is damaged, too large or foreign gets a message, and the work stays", async (bench) => {
  const work = (await bench.source()).replace("A CENT", "A DIME");
  await bench.setSource(work);
  const refused = async (files: Files, message: RegExp) => {
    await bench.bring(files);
    await shows(bench.notices, message);
  };
  await refused({ "cut.ispra": gzipSync('{"version":1}').subarray(0, 15) }, /cut\.ispra is damaged, or was cut short/);
  await refused({ "later.ispra": gzipSync('{"version":2}') }, /later\.ispra was made by a later version/);
  await refused({ "empty.s": "" }, /empty\.s is empty/);
  await refused({ "cut.gz": gzipSync(copier).subarray(0, 40) }, /cut\.gz/);
  await refused({ "picture.png": await bench.page.screenshot() }, /picture\.png: /);
  const huge = join(folderWith({ "huge.tap": "" }), "huge.tap");
  truncateSync(huge, 2 ** 30);
  await bench.page.getByLabel("Open files").setInputFiles(huge);
  await shows(bench.notices, /huge\.tap is larger than the limit of \d+ MiB/);

  assert.equal(await bench.source(), work);
  assert.deepEqual(await bench.page.getByRole("tablist", { name: "Texts" }).getByRole("tab").allInnerTexts(), [
    "welcome.s",
  ]);
  await shows(bench.printer, /A DIME/);
});

pageTest("files can be made, renamed, ordered and removed, and a namesake replaces nothing", async (bench) => {
  await bench.bring({ "copy.s": copier, "names.cd": "ADA\n" });
  await shows(bench.printer, /^ADA\s*$/);
  await (await bench.showPanel("Files")).getByRole("button", { name: "Data cards" }).click();
  await bench.editor.and(bench.page.locator(":focus")).pressSequentially("ALAN");
  await shows(bench.printer, /^ADA\s+ALAN\s*$/);

  await bench.showPanel("Files");
  await bench.button("Rename data.cd").click();
  await bench.page.getByLabel("New name").fill("first.cd");
  await bench.page.keyboard.press("Enter");
  await bench.button("Move first.cd up").click();
  await shows(bench.printer, /^ALAN\s+ADA\s*$/);
  await bench.button("Remove first.cd").click();
  await shows(bench.printer, /^ADA\s*$/);
  await bench.button("Undo").click();
  await shows(bench.printer, /^ALAN\s+ADA\s*$/);

  await bench.bring({ "names.cd": "GRACE\n" });
  await shows(bench.printer, /^ALAN\s+GRACE\s*$/);
  await bench.showPanel("names-2.cd");
  assert.equal(await bench.source(), "ADA\n");

  // The same files again change nothing, and news of them does not crowd out a refusal.
  const folder = folderWith({ "names.cd": "ADA\n" });
  shell("deck1401 convert names.cd -o reel.tap", folder);
  const again = {
    "copy.s": copier,
    "names.cd": "GRACE\n",
    "first.cd": "ALAN",
    "reel.tap": readFileSync(join(folder, "reel.tap")),
  };
  await bench.bring(again);
  await hasPlaces(bench, { "reel.tap": "tape-1" });
  await bench.bring({ "cut.ispra": "cut", ...again, "last.cd": "KONRAD\n" });
  await shows(bench.printer, /^ALAN\s+GRACE\s+KONRAD\s*$/);
  await shows(bench.notices, /cut\.ispra is damaged/);
  assert.equal(await (await bench.showPanel("Files")).getByRole("listitem").count(), 6);
});

pageTest("markup in a source, a card or a name is only ever shown as text", async (bench) => {
  const markup = "<i id=x>[A](b)</i>";
  await bench.bring({
    "<b id=x>.s": copier.replace("SW   1", `SW   1  \`\`\`${markup}`),
    "<img id=x src=y>.cd": "<I ID#X>\n",
  });
  await shows(bench.printer, /<I ID#X>/);
  await shows(bench.notices, /<img id=x src=y>\.cd/);
  const isText = async () => assert.equal(await bench.page.locator("#x, #X, [id\\#x], img, a").count(), 0);
  await bench.goTo(11, 22);
  await bench.page.keyboard.press("Control+i");
  await shows(bench.page.getByRole("tooltip"), /```<i id=x>\[A\]\(b\)<\/i>/);
  await isText();
  await shows(await bench.showPanel("Files"), /<b id=x>\.s/);
  await isText();
  for (const dialog of [/^Examples and projects/, "Save", "Share"]) {
    await bench.button(dialog).first().click();
    await shows(bench.page.getByRole("dialog"), /<b id=x>|Copy/);
    await isText();
    await bench.page.keyboard.press("Escape");
  }
});

pageTest("a tape that loads a program is run in place of the program that was there", async (bench) => {
  const sister = ofExample("1410/hello.s").toString().replace("MORNING", "EVENING");
  const folder = folderWith({ "hello.s": ofExample("hello/hello.s"), "sister.s": sister });
  shell("asm1401 hello.s -t hello.tap; asm1410 sister.s -t sister.tap", folder);
  await bench.bring({ "hello.tap": readFileSync(join(folder, "hello.tap")) });
  await shows(bench.printer, /GOOD MORNING/);
  await bench.bring({ "sister.tap": readFileSync(join(folder, "sister.tap")) });
  await shows(bench.printer, /GOOD EVENING/);
  await hasPlaces(bench, { "sister.tap": "tape-0" });
});
