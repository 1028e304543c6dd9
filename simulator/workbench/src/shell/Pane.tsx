import { type Panel, showPanel, wantedPanels } from "../ui/panes";
import { Tabs } from "../ui/Tabs";

/** A row of tabs, and the panel that was last asked for among them. */
export function Pane({ label, panels }: { label: string; panels: readonly Panel[] }) {
  const shown = wantedPanels.value.flatMap((id) => panels.filter((panel) => panel.id === id))[0] ?? panels[0];
  const tabs = panels.map(({ id, title, badge }) => ({ id, title, badge: badge?.() }));
  return (
    <section class="pane" aria-label={label}>
      <div class="pane-head">
        <Tabs label={label} tabs={tabs} chosen={shown?.id} onChoose={showPanel} />
      </div>
      {shown && (
        <div class="pane-body" role="tabpanel" aria-label={`${shown.title} panel`} key={shown.id}>
          <shown.component />
        </div>
      )}
    </section>
  );
}
