/** Strokes on a square of 16. Those for going backwards are the same in a mirror. */
const paths = {
  run: "M13 8a5 5 0 1 1-1.6-3.7M13 2v3h-3",
  go: "M5 3l8 5-8 5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  step: "M3 8h8M8 4.5L11.5 8 8 11.5M13.5 4v8",
  over: "M2.5 10a5.6 5.6 0 0 1 10.6-1.5M13.5 5v3.8H9.7M8 12v.1",
  out: "M8 10V3M5 6l3-3 3 3M8 13v.1",
  cycle: "M1.5 11h3V5h4v6h3M11.5 8.5L14 11l-2.5 2.5",
};

export type MotionIconName = keyof typeof paths;

export function MotionIcon({ name, isMirrored }: { name: MotionIconName; isMirrored?: boolean | undefined }) {
  return (
    <svg class={isMirrored ? "icon motion-icon mirrored" : "icon motion-icon"} viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
