// Makes a project of each folder in examples/, with its files mounted as its `commands` mount them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, parse } from "node:path";

const isSource = (name) => /\.(s|sps)$/.test(name);

/** The example's own files by name, and how its commands make others of them. */
class Folder {
  constructor(path, commands) {
    const found = readdirSync(path, { recursive: true, withFileTypes: true });
    const own = found.filter((entry) => entry.isFile() && !["commands", "expected.txt"].includes(entry.name));
    this.texts = new Map(
      own.map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), "utf8")]).sort(),
    );
    this.commands = commands;
  }

  /** A deck stands for the source that it is assembled from, and a tape for the deck that it is converted from. */
  originOf(name) {
    const converted = [...this.commands.matchAll(/^deck1401 convert (\S+) -o (\S+)$/gm)].find(
      (match) => match[2] === name,
    );
    const source = [...this.texts.keys()].find((own) => isSource(own) && own.replace(/\.\w+$/, ".cd") === name);
    return this.texts.has(name) ? name : (converted?.[1] ?? source ?? name);
  }

  /** The control card and the deck of a job that the commands put together. */
  partsOf(job) {
    const made = [...this.commands.matchAll(/^\{ echo '(.*)'; cat (\S+); \} > (\S+)$/gm)].find(
      (match) => match[3] === job,
    );
    return made && { controlCard: made[1], deck: made[2] };
  }
}

function projectOf(folder, machine, words) {
  const project = { machine, files: [], options: {} };
  const mount = (given, place, writable = false) => {
    const name = folder.originOf(given);
    if (!folder.texts.has(name) && !writable) throw new Error(`it has no file ${name}`);
    place ??= isSource(name) ? "source" : "hopper";
    project.files.push({ name, content: folder.texts.get(name) ?? "", place, ...(writable && { writable }) });
  };
  const mountOnUnit = (kind, value, writable) => mount(value.split("=")[1], `${kind}-${value.split("=")[0]}`, writable);
  const mountJob = (name) => {
    const parts = folder.partsOf(name);
    if (parts) project.controlCard = parts.controlCard;
    return parts ? mount(parts.deck) : mount(name, "job");
  };
  const take = (flag, value) => {
    if (["printer", "punch", "include"].includes(flag)) return;
    if (["carriage-tape", "console", "script", "paper-tape", "punch-feed"].includes(flag)) mount(value, flag);
    else if (["tape", "disk"].includes(flag)) mountOnUnit(flag, value, false);
    else if (["write-tape", "write-disk"].includes(flag)) mountOnUnit(flag.slice("write-".length), value, true);
    else if (["memory", "model", "chain"].includes(flag)) project.options[flag] = value;
    else if (["feature", "no-feature"].includes(flag)) project.options[`feature-${value}`] = flag === "feature";
    else if (flag === "job") mountJob(value);
    else if (flag === "control") project.controlCard = value;
    else throw new Error(`bundling/examples.mjs does not know what --${flag} means for a project`);
  };

  while (words.length > 0) {
    const word = words.shift();
    if (word.startsWith("--")) take(word.slice(2), words.shift());
    else if (word !== "-q") mount(word);
  }
  project.files.sort((a, b) => (b.place === "source") - (a.place === "source"));
  return project;
}

/** The first run is the example. A later one is another if it begins with a source that no run before it has. */
function projectsOf(folder) {
  const projects = [];
  const isUsed = (name) => projects.some(({ files }) => files.some((file) => file.name === name));
  for (const [, machine, line] of folder.commands.matchAll(/^sim(\d+) ([^>|\n]*)/gm)) {
    const words = line.trim().split(/ +/);
    const program = folder.originOf(words[0]);
    if (projects.length === 0 || (isSource(program) && !isUsed(program)))
      projects.push(projectOf(folder, machine, words));
  }
  for (const [name, content] of folder.texts) {
    if (!isUsed(name)) projects[0]?.files.push({ name, content, place: name.endsWith(".mac") ? "macros" : "none" });
  }
  return projects;
}

function examplesOf(path) {
  if (!existsSync(join(path, "commands"))) return [];
  const commands = readFileSync(join(path, "commands"), "utf8");
  const description = /^# (.*)/.exec(commands)[1];
  const nameOf = ({ files }, index) => basename(path) + (index === 0 ? "" : `-${parse(files[0].name).name}`);
  try {
    return projectsOf(new Folder(path, commands)).map((project, index) => ({
      name: nameOf(project, index),
      description,
      project,
    }));
  } catch (error) {
    throw new Error(`${path}: ${error.message}`, { cause: error });
  }
}

/** By machine, and then the shortest program first. */
export function readExamples(root) {
  const length = ({ project }) => project.files[0].content.length;
  const examples = readdirSync(root).flatMap((name) => examplesOf(join(root, name)));
  return examples.sort((a, b) => a.project.machine - b.project.machine || length(a) - length(b));
}
