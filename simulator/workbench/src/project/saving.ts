// Hands the project, and what its run has made, back to the user's disk.
import { zipSync } from "fflate";
import type { Product } from "../engine/protocol";
import { download } from "../ui/download";
import { complain, messageOf } from "../ui/notices";
import { FormatError } from "./format";
import { openProject } from "./keeping";
import { engine } from "./machine";
import { mostUnpackedBytes, pack, projectEnding } from "./packing";
import { bytesOf } from "./project";

export async function saveProject(): Promise<void> {
  const named = openProject();
  try {
    download(named.name + projectEnding, await pack(named, mostUnpackedBytes));
  } catch (error) {
    complain(error instanceof FormatError ? `This project ${error.message}.` : messageOf(error));
  }
}

/** One folder has the project's files, so that the command line works in it. What the run made is a level below. */
export async function saveEverything(products: readonly Product[]): Promise<void> {
  const { name, project } = openProject();
  const entries = new Map(project.files.map((file) => [`${name}/${file.name}`, bytesOf(file.content)]));
  for (const { id, fileName } of products)
    entries.set(`${name}/made-by-the-run/${fileName}`, await engine.ask("product", { id }));
  download(`${name}.zip`, zipSync(Object.fromEntries(entries), { level: 1 }));
}
