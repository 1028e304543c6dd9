import "./shell.css";
import { effect, signal } from "@preact/signals";
import { SourcePanel } from "../editor/SourcePanel";
import { devicePanels, insidePanels, Timeline } from "../panels/panels";
import { projectName } from "../project/keeping";
import { machine } from "../project/machine";
import { project, showFile, shownFile, textFiles } from "../project/project";
import { FilesPanel } from "../setup/FilesPanel";
import { isJob, JobPanel } from "../setup/JobPanel";
import { MachinePanel } from "../setup/MachinePanel";
import { addCommands } from "../ui/commands";
import { OpenDialog } from "../ui/Dialog";
import { type Panel, showPanel } from "../ui/panes";
import { Tabs } from "../ui/Tabs";
import { Divider, leftShare, upperShare } from "./Divider";
import { DropTarget } from "./DropTarget";
import { Header } from "./Header";
import { Faults, Notices } from "./Notices";
import { Pane, PanelTabs, shownAmong } from "./Pane";

const setupPanels: readonly Panel[] = [
  { id: "files", title: "Files", component: FilesPanel },
  {
    id: "machine",
    title: "Machine",
    component: MachinePanel,
    badge: () => (project.value.machine === "1401" ? undefined : project.value.machine),
  },
  { id: "job", title: "Job", component: JobPanel, badge: () => (isJob.value ? "on" : undefined) },
];
const projectPanels = [{ id: "source", title: "Editor", component: SourcePanel }, ...setupPanels];
const machinePanels = [...devicePanels, ...insidePanels];

addCommands(
  ...[...setupPanels, ...machinePanels].map(({ id, title }) => ({
    title: `Show: ${title}`,
    group: "Panels",
    run: () => showPanel(id),
  })),
);

const narrowness = matchMedia("(max-width: 760px)");
const isNarrow = signal(narrowness.matches);
narrowness.addEventListener("change", () => (isNarrow.value = narrowness.matches));

effect(() => {
  if (machine.value) document.title = `${projectName.value} - Ispra's ${machine.value.name}`;
});

function ProjectPane() {
  const shown = shownAmong(projectPanels);
  const files = textFiles.value.map(({ name }) => ({ id: name, title: name }));
  return (
    <Pane label="Project" area="project" panels={projectPanels}>
      {files.length > 0 && (
        <Tabs
          label="Texts"
          tabs={files}
          chosen={shown?.id === "source" ? shownFile.value?.name : undefined}
          onChoose={showFile}
        />
      )}
      <div class="setup-tabs">
        <PanelTabs label="Setting up" panels={setupPanels} shown={shown} />
      </div>
    </Pane>
  );
}

function Panes() {
  const narrow = isNarrow.value;
  return (
    <main class={narrow ? "narrow" : ""} style={{ "--left": `${leftShare.value}%`, "--upper": `${upperShare.value}%` }}>
      <ProjectPane />
      {!narrow && <Divider label="Width of the project's pane" share={leftShare} isUpright />}
      {!narrow && <Pane label="Devices" area="upper" panels={devicePanels} />}
      <Divider label="Height of the upper pane" share={upperShare} isUpright={false} />
      <Pane
        label={narrow ? "The machine" : "Inside the machine"}
        area="lower"
        panels={narrow ? machinePanels : insidePanels}
      />
    </main>
  );
}

export function Workbench() {
  return (
    <div class="workbench">
      <Header />
      <Faults />
      <Panes />
      <footer>
        <Timeline />
      </footer>
      <Notices />
      <DropTarget />
      <OpenDialog />
    </div>
  );
}
