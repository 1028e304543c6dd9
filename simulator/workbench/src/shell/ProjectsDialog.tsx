import { useLayoutEffect } from "preact/hooks";
import { enterEditor } from "../editor/editor";
import { examples, newProject, welcome } from "../project/examples";
import { longestName, plainName } from "../project/format";
import {
  deleteKept,
  keptAs,
  keptProjects,
  listProjects,
  openAsNew,
  openExample,
  openKept,
  projectName,
  unkeptProjects,
} from "../project/keeping";
import { project } from "../project/project";
import { closeDialog, Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { IconButton } from "../ui/IconButton";
import { complain } from "../ui/notices";

export function startProject(): void {
  openAsNew(newProject);
  void enterEditor();
}

const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function Choice({ name, about, isOpen, open }: { name: string; about: string; isOpen?: boolean; open: () => unknown }) {
  const choose = () => {
    closeDialog();
    open();
  };
  return (
    <button class="quiet project-choice" aria-current={isOpen} onClick={choose}>
      <b>{name}</b> <span class="muted">{about}</span>
    </button>
  );
}

function OwnProjects() {
  const rename = async (name: string) => {
    projectName.value = plainName(name);
    await listProjects();
  };
  const start = () => {
    closeDialog();
    startProject();
  };
  // The notice that offers to undo it would be out of reach behind the dialog.
  const remove = (...given: Parameters<typeof deleteKept>) =>
    deleteKept(...given)
      .catch(complain)
      .finally(closeDialog);
  return (
    <section>
      <h3>Your projects</h3>
      <div class="own-project">
        <input
          type="text"
          aria-label="Name of this project"
          title="Name of this project"
          maxLength={longestName}
          value={projectName.value}
          onChange={(event) => void rename(event.currentTarget.value)}
        />
        <button onClick={start}>
          <Icon name="plus" />
          New project
        </button>
      </div>
      <ul class="project-list">
        {unkeptProjects.value.map((named) => (
          <li>
            <Choice name={named.name} about="Not kept by the browser" open={() => openAsNew(named)} />
          </li>
        ))}
        {keptProjects.value.map((entry) => (
          <li key={entry.id}>
            <Choice
              name={entry.id === keptAs.value ? projectName.value : entry.name}
              about={when.format(entry.changed)}
              isOpen={entry.id === keptAs.value}
              open={() => openKept(entry)}
            />
            <IconButton icon="remove" label={`Delete ${entry.name}`} onClick={() => remove(entry)} />
          </li>
        ))}
      </ul>
      <p class="muted">
        An example becomes a project of your own when you first change it. This browser keeps each change.
      </p>
    </section>
  );
}

export function ProjectsDialog() {
  useLayoutEffect(() => void listProjects(), [keptAs.value]);
  return (
    <Dialog title="Examples and projects" kind="wide">
      <div class="side-by-side">
        <section>
          <h3>Examples</h3>
          <ul class="project-list" aria-label="Examples">
            {[welcome, ...examples].map((example) => (
              <li>
                <Choice
                  name={example.name}
                  about={example.description}
                  isOpen={example.project === project.value}
                  open={() => openExample(example)}
                />
              </li>
            ))}
          </ul>
        </section>
        <OwnProjects />
      </div>
    </Dialog>
  );
}
