// Which panel shows each place where a file can be.
import { computed } from "@preact/signals";
import type { PlaceId } from "../../engine/protocol";
import { machine } from "../../project/machine";
import { state } from "../../session/state";

export function panelOf(id: PlaceId): string {
  const takes = machine.peek()?.places.find((place) => place.id === id)?.takes ?? [];
  if (id === "console") return "console";
  if (id === "hopper") return "cards";
  if (takes.includes("tape")) return "tapes";
  return takes.includes("pack") ? "disks" : "files";
}

/** The panel of the unit that the machine is waiting for. */
export const awaitedPanel = computed(() => {
  const place = state.value?.stop?.waitsFor;
  return place === undefined ? undefined : panelOf(place);
});
