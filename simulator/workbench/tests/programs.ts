// Ispra's own programs, which say what the page should give.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

export type Files = Record<string, string | Uint8Array>;

export const root = process.env.ISPRA_ROOT ?? "";

const scratch = mkdtempSync(join(tmpdir(), "ispra-workbench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function folderWith(files: Files = {}): string {
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs lines of the shell with the programs on the path, and gives their standard output. They must succeed. */
export function shell(lines: string, folder: string): string {
  const env = { ...process.env, PATH: [process.env.ISPRA_PROGRAMS, process.env.PATH].join(delimiter) };
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", lines], {
    cwd: folder,
    env,
    encoding: "utf8",
    timeout: 60_000,
  });
  if (status !== 0) throw new Error(`${lines}\nended with status ${String(status)}: ${stderr}`);
  return stdout;
}
