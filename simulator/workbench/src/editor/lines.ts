/**
 * Says where the lines of an earlier text are now, so that what is known of them stays beside them through an edit.
 * The function that it gives answers undefined for a line that has gone. Lines count from 1.
 */
export function followLines(earlier: string, now: string): (line: number) => number | undefined {
  if (earlier === now) return (line) => line;
  const [before, after] = [earlier.split("\n"), now.split("\n")];
  const growth = after.length - before.length;
  const firstChanged = before.findIndex((text, at) => text !== after[at]) + 1;
  return (line) => {
    if (growth === 0 || firstChanged === 0 || line < firstChanged) return line;
    return [line + growth, line].find((each) => each >= firstChanged && after[each - 1] === before[line - 1]);
  };
}
