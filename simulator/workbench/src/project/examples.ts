import made from "ispra:examples";
import type { NamedProject } from "./format";
import newSource from "./new.s";
import welcomeSource from "./welcome.s";

export interface Example extends NamedProject {
  description: string;
}

/** The folders of examples/, which bundling/examples.mjs reads. */
export const examples: readonly Example[] = made.map((example) => {
  // A blank tape comes as an empty text, and is nothing to edit.
  const files = example.project.files.map((file) =>
    file.content === "" ? { ...file, content: new Uint8Array() } : file,
  );
  return { ...example, project: { ...example.project, files } };
});

function projectOfSource(name: string, content: string): NamedProject {
  return { name, project: { machine: "1401", files: [{ name: `${name}.s`, content, place: "source" }], options: {} } };
}

export const newProject = projectOfSource("program", newSource);

export const welcome: Example = {
  ...projectOfSource("welcome", welcomeSource),
  description: "The program that this page opens with",
};
