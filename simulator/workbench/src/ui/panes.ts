// Which panels are in view.
import { type ComponentType } from "preact";
import { signal } from "@preact/signals";

export interface Panel {
  id: string;
  title: string;
  /** It is drawn only while it is in view, in a flex column that it should fill and scroll within. */
  component: ComponentType;
  /** A count or a sign for the tab to show. It may read signals. */
  badge?: () => string | undefined;
}

/** The ids of the panels that have been asked for, the latest first. Each pane shows the first that it has. */
export const wantedPanels = signal<readonly string[]>([]);

/** The editor is the panel "source". */
export function showPanel(id: string): void {
  wantedPanels.value = [id, ...wantedPanels.peek().filter((each) => each !== id)];
}
