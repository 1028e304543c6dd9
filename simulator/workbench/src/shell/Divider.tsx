import type { Signal } from "@preact/signals";
import { preference } from "../ui/preferences";

const [least, most] = [20, 80];
const isShare = (kept: unknown) => typeof kept === "number" && kept >= least && kept <= most;

/** In hundredths of the page. */
export const leftShare = preference("left-share", 52, isShare);
export const upperShare = preference("upper-share", 54, isShare);

/** The gap between two panes, which the pointer or the arrow keys can move. */
export function Divider({ label, share, isUpright }: { label: string; share: Signal<number>; isUpright: boolean }) {
  const moveTo = (wanted: number) => (share.value = Math.round(Math.max(least, Math.min(wanted, most)) * 10) / 10);
  const drag = (event: PointerEvent & { currentTarget: HTMLElement }) => {
    const room = event.currentTarget.parentElement?.getBoundingClientRect();
    if (!room || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    moveTo(100 * (isUpright ? (event.clientX - room.left) / room.width : (event.clientY - room.top) / room.height));
  };
  const nudge = ({ key, altKey }: KeyboardEvent) => {
    const way = (isUpright ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(key);
    if (way >= 0 && !altKey) moveTo(share.value + (way === 0 ? -2 : 2));
  };
  return (
    <div
      class="divider"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isUpright ? "vertical" : "horizontal"}
      aria-valuenow={share.value}
      aria-valuemin={least}
      aria-valuemax={most}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
