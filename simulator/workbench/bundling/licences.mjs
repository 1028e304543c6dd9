// The notices that must go with the packages that are inside the page.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export function readLicences(root) {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  const shipped = Object.keys(packages).filter((path) => path && !packages[path].dev && existsSync(join(root, path)));
  const namesByText = new Map();
  for (const path of shipped) {
    const file = readdirSync(join(root, path)).find((name) => /^licen[cs]e/i.test(name));
    const text = file ? readFileSync(join(root, path, file), "utf8").trim() : `Licence: ${packages[path].license}`;
    namesByText.set(text, [...(namesByText.get(text) ?? []), path.split("node_modules/").at(-1)]);
  }
  return [...namesByText].map(([text, names]) => `==== ${names.join(", ")}\n\n${text}`).join("\n\n");
}
