import { RunControls } from "../panels/panels";
import { chooseFiles, chooser, forgetWantedPlace, takeChosenFiles } from "../project/bringing";
import { projectName } from "../project/keeping";
import { saveProject } from "../project/saving";
import { addCommands, type Command } from "../ui/commands";
import { openDialog } from "../ui/Dialog";
import { Icon, type IconName } from "../ui/Icon";
import { preference } from "../ui/preferences";
import { CommandList } from "./CommandList";
import { HelpDialog } from "./HelpDialog";
import { ProjectsDialog, startProject } from "./ProjectsDialog";
import { SaveDialog } from "./SaveDialog";
import { ShareDialog } from "./ShareDialog";

const theme = preference<"system" | "light" | "dark">("theme", "system", (kept) => kept === "light" || kept === "dark");
theme.subscribe((now) => (document.documentElement.dataset.theme = now));

/** To change back is to follow the system again. */
function changeTheme(): void {
  const other = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
  theme.value = theme.value === other ? "system" : other;
}

const page = {
  projects: { title: "Examples and projects", key: "Alt+P", run: () => openDialog(ProjectsDialog) },
  start: { title: "Start a new project", run: startProject },
  open: { title: "Open files", key: "Ctrl+O", run: () => chooseFiles() },
  save: { title: "Save files", key: "Ctrl+S", run: () => openDialog(SaveDialog) },
  saveProject: { title: "Save the project as one file", run: saveProject },
  share: { title: "Share a link, or see the command line", run: () => openDialog(ShareDialog) },
  commands: { title: "List the commands", key: "Ctrl+K", run: () => openDialog(CommandList) },
  theme: { title: "Change between light and dark", run: changeTheme },
  help: { title: "Help", key: "F1", run: () => openDialog(HelpDialog) },
};
addCommands(...Object.values(page).map((command) => ({ ...command, group: "Page" })));

const hint = ({ title, key }: Omit<Command, "group">) => (key ? `${title} (${key})` : title);

function Tool({ command, icon, word }: { command: Omit<Command, "group">; icon: IconName; word?: string }) {
  return (
    <button
      class={`quiet tool tool-${icon}`}
      aria-label={word ?? command.title}
      title={hint(command)}
      onClick={command.run}
    >
      <Icon name={icon} />
      {word && <span class="tool-word">{word}</span>}
    </button>
  );
}

function FileChooser() {
  return (
    <label class="tool chooser" title={hint(page.open)}>
      <Icon name="open" />
      <span class="tool-word">Open</span>
      <input
        type="file"
        multiple
        class="unseen"
        aria-label="Open files"
        ref={chooser}
        onClick={forgetWantedPlace}
        onChange={(event) => takeChosenFiles(event.currentTarget)}
      />
    </label>
  );
}

export function Header() {
  return (
    <header>
      <h1>
        <svg viewBox="0 0 26 16" aria-hidden="true">
          <path d="M4 0h21l1 1v14l-1 1H1l-1-1V4z" fill="#e3c88d" />
          <path d="M5 5h2v3H5zm4 5h2v3H9zm3-7h2v3h-2zm4 4h2v3h-2zm4 3h2v3h-2z" fill="#40341b" />
        </svg>
        <span>Ispra</span>
      </h1>
      <button class="project-menu" aria-haspopup="dialog" title={hint(page.projects)} onClick={page.projects.run}>
        <span class="unseen">Examples and projects:</span>
        <span class="project-name">{projectName.value}</span>
        <Icon name="down" />
      </button>
      <div class="header-run">
        <RunControls />
      </div>
      <div class="tools">
        <FileChooser />
        <Tool command={page.save} icon="save" word="Save" />
        <Tool command={page.share} icon="share" word="Share" />
        <Tool command={page.commands} icon="search" />
        <Tool command={page.theme} icon="theme" />
        <Tool command={page.help} icon="help" />
      </div>
    </header>
  );
}
