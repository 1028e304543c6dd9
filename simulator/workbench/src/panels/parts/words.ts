export const grouped = (number: number) => number.toLocaleString("en-US");

export const positions = ({ first, last }: { first: number; last: number }) =>
  first === last ? `${first}` : `${first}-${last}`;

export function duration(seconds: number): string {
  if (seconds < 0.9995) return `${(seconds * 1000).toFixed(seconds < 0.01 ? 2 : 0)} ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${grouped(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

export const clamp = (number: number, least: number, most: number) => Math.max(least, Math.min(number, most));

/** The names of the classes that apply. */
export function classes(names: Record<string, boolean | undefined>): string {
  return Object.keys(names)
    .filter((name) => names[name])
    .join(" ");
}

export const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
