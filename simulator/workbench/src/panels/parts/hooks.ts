import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { oneAtATime, type Question } from "../../session/following";

/** The engine's answer, asked for again when `causes` change. The last answer stays until the next comes. */
export function useAnswer<Answer>(question: Question<Answer> | null, causes: readonly unknown[]): Answer | undefined {
  const [heard, setHeard] = useState<{ answer: Answer }>();
  const ask = useMemo(() => oneAtATime<Answer>((answer) => setHeard({ answer })), []);
  useLayoutEffect(() => {
    if (question) ask(question);
  }, [question === null, ...causes]);
  return question ? heard?.answer : undefined;
}

/** The room inside an element, in pixels. */
export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measured = element.current;
    if (!measured) return undefined;
    const measure = () => setSize({ width: measured.clientWidth, height: measured.clientHeight });
    // To draw within the observer's own call would be a loop, if that changed the size.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(measured);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

/** Keeps an element scrolled to its end as it grows. */
export function useScrollToEnd(element: RefObject<HTMLElement | null>, causes: readonly unknown[]): void {
  useEffect(() => element.current?.scrollTo({ top: element.current.scrollHeight }), causes);
}

/** What the user has chosen, which lapses when `occasion` changes. */
export function useChoice<Choice>(occasion: unknown): [Choice | undefined, (choice: Choice) => void] {
  const [made, setMade] = useState<{ choice: Choice; token: object }>();
  const token = useMemo(() => ({}), [occasion]);
  return [made?.token === token ? made.choice : undefined, (choice) => setMade({ choice, token })];
}

/** Scrolls a strip sideways, so that the part of it that matches `selector` is in the middle. */
export function useCentred(strip: RefObject<HTMLElement | null>, selector: string, causes: readonly unknown[]): void {
  useLayoutEffect(() => {
    const part = strip.current?.querySelector<HTMLElement>(selector);
    if (part) strip.current?.scrollTo({ left: part.offsetLeft + (part.offsetWidth - strip.current.clientWidth) / 2 });
  }, causes);
}
