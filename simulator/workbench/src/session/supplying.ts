// Cards, reels and packs that the operator brings. Each joins the project, so that the next run has it too.
import type { PlaceId, ProjectFile } from "../engine/protocol";
import { machine } from "../project/machine";
import { addFile, changeFile, freeName, project, putIn, textFiles } from "../project/project";
import { mount } from "./altering";
import { isInUse, keepInProject } from "./running";
import { state } from "./state";

const typedCards = "typed.cd";

/** A run that is under way gets the file where it stands. Any other begins again, with the changed project. */
async function supply(file: ProjectFile, change: () => void): Promise<boolean> {
  if (!isInUse.peek() && state.peek()?.stop?.waitsFor !== file.place) change();
  else if (await mount(file)) keepInProject(change);
  else return false;
  return true;
}

export function addCard(line: string): Promise<boolean> {
  const card = { name: typedCards, content: `${line}\n`, place: "hopper" };
  return supply(card, () => {
    const last = project.peek().files.findLast(({ place }) => place === "hopper");
    const typed = textFiles.peek().find((file) => file === last && file.name === typedCards);
    if (typed) changeFile(typed.name, { content: typed.content.replace(/[^\n]$/, "$&\n") + card.content });
    else addFile(card);
  });
}

export function mountBlank(place: PlaceId, ending: string): Promise<boolean> {
  const name = freeName(
    `${place}${ending}`,
    project.peek().files.map((file) => file.name),
  );
  const blank = { name, content: new Uint8Array(), place, writable: true };
  return supply(blank, () => {
    const known = machine.peek();
    if (known) putIn(known, addFile({ ...blank, place: "none" }), place);
  });
}
