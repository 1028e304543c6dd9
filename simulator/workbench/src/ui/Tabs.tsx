import { useEffect, useRef, useState } from "preact/hooks";
import "./tabs.css";

export interface Tab {
  id: string;
  title: string;
  badge?: string | undefined;
}

interface Props {
  label: string;
  tabs: readonly Tab[];
  chosen: string | undefined;
  onChoose: (id: string) => void;
}

/** A row of tabs that is one stop for the Tab key. The arrow keys, Home and End move along it. */
export function Tabs({ label, tabs, chosen, onChoose }: Props) {
  const row = useRef<HTMLDivElement>(null);
  const at = tabs.findIndex((tab) => tab.id === chosen);

  useEffect(() => {
    row.current?.children[at]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [at]);

  // A row that is too long shows a sign at its end, which scrolls it on.
  const [hasMore, setHasMore] = useState(false);
  const measure = () => {
    const { scrollLeft = 0, clientWidth = 0, scrollWidth = 0 } = row.current ?? {};
    setHasMore(scrollLeft + clientWidth < scrollWidth - 8);
  };
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    for (const part of row.current ? [row.current, ...row.current.children] : []) observer.observe(part);
    return () => observer.disconnect();
  }, [tabs.length]);
  const scrollOn = (event: Event) => {
    if (event.target === row.current)
      row.current?.scrollBy({ left: row.current.clientWidth * 0.7, behavior: "smooth" });
  };

  const move = (event: KeyboardEvent) => {
    const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    const tab = tabs[index];
    if (tab) onChoose(tab.id);
    row.current?.querySelectorAll("button")[index]?.focus();
  };

  return (
    <div
      class={hasMore ? "tabs has-more" : "tabs"}
      role="tablist"
      aria-label={label}
      ref={row}
      onKeyDown={move}
      onScroll={measure}
      onClick={scrollOn}
    >
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          role="tab"
          aria-selected={index === at}
          tabIndex={index === Math.max(at, 0) ? 0 : -1}
          onClick={() => onChoose(tab.id)}
        >
          <span class="tab-title">{tab.title}</span>
          {tab.badge !== undefined && <span class="badge">{tab.badge}</span>}
        </button>
      ))}
    </div>
  );
}
