import type { LightGroup } from "../../engine/protocol";
import { classes } from "./words";

/** A row of the console's lights. One that is on is filled, and one that is off is hollow. */
export function Lamps({ group }: { group: LightGroup }) {
  const lit = group.lights.filter(({ on }) => on).map(({ label }) => label);
  return (
    <span
      class="lamps"
      role="img"
      aria-label={`${group.label}: ${lit.length > 0 ? `${lit.join(", ")} lit` : "none lit"}`}
    >
      {group.lights.map(({ label, on, isAlarm }, index) => (
        <span key={index} class={classes({ lamp: true, on, alarm: isAlarm })}>
          {label}
        </span>
      ))}
    </span>
  );
}
