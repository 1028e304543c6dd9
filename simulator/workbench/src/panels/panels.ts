// What the shell lays out: the panels on the machine, its controls and its timeline.
import "./parts/parts.css";
import "./controls/controls.css";
import "./devices/paper.css";
import "./devices/devices.css";
import "./cards/cards.css";
import "./inside/storage.css";
import "./inside/inside.css";
import "./cycles/cycles.css";
import { computed } from "@preact/signals";
import { machine } from "../project/machine";
import { findings } from "../session/checking";
import { state } from "../session/state";
import type { Panel } from "../ui/panes";
import { Cycles } from "./cycles/Cycles";
import { Cards } from "./cards/Cards";
import { Listing } from "./devices/Listing";
import { awaitedPanel } from "./devices/places";
import { Printer } from "./devices/Printer";
import { Typewriter } from "./devices/Typewriter";
import { Disks, Tapes } from "./devices/Units";
import { Breakpoints } from "./inside/Breakpoints";
import { Checks } from "./inside/Checks";
import { Commands } from "./inside/Commands";
import { ConsolePanel } from "./inside/ConsolePanel";
import { Fields } from "./inside/Fields";
import { Storage } from "./inside/Storage";

export { RunControls } from "./controls/RunControls";
export { Timeline } from "./controls/Timeline";

/** It is computed apart, so that the tabs are not drawn again at every state of a running machine. */
function badgeOf(text: () => string | undefined): Panel["badge"] {
  const badge = computed(text);
  return () => badge.value;
}

const unlessNone = (count = 0) => (count > 0 ? String(count) : undefined);
const waiting = (panel: string) => (awaitedPanel.value === panel ? "waiting" : undefined);
const mounted = (kind: string) => unlessNone(state.value?.units.filter((unit) => unit.kind === kind).length);

export const devicePanels: readonly Panel[] = [
  { id: "printer", title: "Printer", component: Printer },
  { id: "cards", title: "Cards", component: Cards, badge: badgeOf(() => waiting("cards")) },
  { id: "tapes", title: "Tapes", component: Tapes, badge: badgeOf(() => waiting("tapes") ?? mounted("tape")) },
  { id: "disks", title: "Disks", component: Disks, badge: badgeOf(() => waiting("disks") ?? mounted("disk")) },
  {
    id: "console",
    get title() {
      return machine.value?.consoleName ?? "Console";
    },
    component: Typewriter,
    badge: badgeOf(() => waiting("console")),
  },
  { id: "listing", title: "Listing", component: Listing },
];

export const insidePanels: readonly Panel[] = [
  { id: "storage", title: "Storage", component: Storage },
  { id: "fields", title: "Fields", component: Fields },
  { id: "cycles", title: "Cycles", component: Cycles },
  { id: "panel", title: "Panel", component: ConsolePanel },
  { id: "checks", title: "Checks", component: Checks, badge: badgeOf(() => unlessNone(findings.value.length)) },
  {
    id: "breakpoints",
    title: "Breakpoints",
    component: Breakpoints,
    badge: badgeOf(() => unlessNone(state.value?.breakpoints.length)),
  },
  { id: "commands", title: "Commands", component: Commands },
];
