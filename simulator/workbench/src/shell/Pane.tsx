import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { IconButton } from "../ui/IconButton";
import { type Panel, showPanel, wantedPanels } from "../ui/panes";
import { Tabs } from "../ui/Tabs";

/** The panels of the pane that fills the page, if one does. */
const enlarged = signal<readonly Panel[] | undefined>(undefined);

// A panel that is asked for must come into view.
wantedPanels.subscribe(([wanted]) => {
  if (!enlarged.peek()?.some(({ id }) => id === wanted)) enlarged.value = undefined;
});

/** The one that was last asked for. */
export function shownAmong(panels: readonly Panel[]): Panel | undefined {
  return wantedPanels.value.flatMap((id) => panels.filter((panel) => panel.id === id))[0] ?? panels[0];
}

export function PanelTabs({
  label,
  panels,
  shown,
}: {
  label: string;
  panels: readonly Panel[];
  shown: Panel | undefined;
}) {
  const tabs = panels.map(({ id, title, badge }) => ({ id, title, badge: badge?.() }));
  return <Tabs label={label} tabs={tabs} chosen={shown?.id} onChoose={showPanel} />;
}

interface Props {
  label: string;
  /** Its place in the layout. */
  area: string;
  panels: readonly Panel[];
  /** Tabs in place of the usual ones. */
  children?: ComponentChildren;
}

/** A row of tabs, and one of their panels. */
export function Pane({ label, area, panels, children }: Props) {
  const shown = shownAmong(panels);
  const isEnlarged = enlarged.value === panels;
  return (
    <section class={isEnlarged ? "pane enlarged" : "pane"} style={{ "--area": area }} aria-label={label}>
      <div class="pane-head">
        {children ?? <PanelTabs label={label} panels={panels} shown={shown} />}
        <IconButton
          icon={isEnlarged ? "shrink" : "grow"}
          label={isEnlarged ? "Show all the panes" : `Enlarge: ${label}`}
          onClick={() => (enlarged.value = isEnlarged ? undefined : panels)}
        />
      </div>
      {shown && (
        <div class="pane-body" role="tabpanel" aria-label={`${shown.title} panel`} key={shown.id}>
          <shown.component />
        </div>
      )}
    </section>
  );
}
