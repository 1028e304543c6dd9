// Puts the machine's paper on real paper. Only the lines in view are in the page, so a copy is made of them all.
import type { PaperLine } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { complain } from "../../ui/notices";
import { grouped } from "../parts/words";

const mostLines = 20_000;

async function fetchLines(count: number): Promise<PaperLine[]> {
  const lines: PaperLine[] = [];
  while (lines.length < count) {
    const more = await engine.ask("paper", { first: lines.length, count: count - lines.length });
    if (more.length === 0) break;
    lines.push(...more);
  }
  return lines;
}

function element(tag: string, className: string, textContent = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}

function elementOf({ text, overprints = [], startsPage }: PaperLine): HTMLElement {
  const line = element("div", startsPage ? "starts-page" : "", `${text}\n`);
  line.append(...overprints.map((over) => element("span", "overprint", over)));
  return line;
}

export async function printPaper(count: number): Promise<void> {
  if (count > mostLines) {
    complain(`The page prints at most ${grouped(mostLines)} lines. Save this printout instead.`);
    return;
  }
  try {
    const copy = element("div", "paper-copy");
    copy.append(...(await fetchLines(count)).map(elementOf));
    document.body.append(copy);
    addEventListener("afterprint", () => copy.remove(), { once: true });
    print();
  } catch (error) {
    complain(error);
  }
}
