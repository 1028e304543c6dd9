// The arguments of Ispra's programs. No shell reads them, so they need no quoting.

import * as path from "node:path";

function includes(macroFolders: readonly string[], workspace: string): string[] {
  return macroFolders.flatMap((folder) => ["-I", path.resolve(workspace, folder)]);
}

export function serverArguments(macroFolders: readonly string[], workspace: string): string[] {
  return ["--lsp", ...includes(macroFolders, workspace)];
}

/** For a run in the file's own folder. Its name starts with a dot, so that it cannot pass for an option. */
export function runArguments(
  file: string,
  macroFolders: readonly string[],
  workspace: string,
  others: readonly string[],
): string[] {
  return [...includes(macroFolders, workspace), `.${path.sep}${path.basename(file)}`, ...others];
}
