// The column ruler above the text, and the bands that show the fields behind it.
import { type EditorView, type Panel, showPanel } from "@codemirror/view";
import { effect } from "@preact/signals";
import { render } from "preact";
import type { Language } from "../engine/protocol";
import { fields } from "./fields";

type Fields = Language["fields"];

const tens = [1, 10, 20, 30, 40, 50, 60, 70, 80];

function Ruler({ shown }: { shown: Fields | undefined }) {
  if (!shown)
    return (
      <>
        {tens.map((column) => (
          <span class="ruler-field" style={{ "--column": column, "--width": 9 }}>
            <b>{column}</b>
          </span>
        ))}
      </>
    );
  return (
    <>
      {shown.map(({ name, column, width, isTabStop }) => (
        <span
          class="ruler-field"
          title={`${name}, from column ${column}`}
          style={{ "--column": column, "--width": width }}
        >
          {isTabStop && width > 1 && <b>{column}</b>}
          {isTabStop && width > 4 && <span>{name.replace(/^(op)eration$/i, "$1")}</span>}
        </span>
      ))}
    </>
  );
}

/** Every other field is shaded. */
function bandsOf(shown: Fields | undefined): string {
  const spans =
    shown ??
    [11, 31, 51, 71].flatMap((column) => [
      { column, width: 10 },
      { column, width: 0 },
    ]);
  const bands = spans
    .filter((_field, index) => index % 2 === 0)
    .map(({ column, width }) => {
      const [from, to] = [`${column - 1}ch`, `${column - 1 + width}ch`];
      return `transparent ${from}, var(--band) ${from} ${to}, transparent ${to}`;
    });
  return `linear-gradient(to right, ${bands.join(", ")})`;
}

function rulerPanel(view: EditorView): Panel {
  const dom = document.createElement("div");
  const scale = dom.appendChild(document.createElement("div"));
  dom.className = "ruler";
  dom.ariaHidden = "true";
  const align = () =>
    view.requestMeasure({
      key: dom,
      read: () => [view.contentDOM.offsetLeft, view.scrollDOM.scrollLeft] as const,
      write([gutters, scrolled]) {
        view.dom.style.setProperty("--gutters", `${gutters}px`);
        scale.style.translate = `${-scrolled}px`;
      },
    });
  const stopDrawing = effect(() => {
    render(<Ruler shown={fields.value} />, scale);
    view.dom.style.setProperty("--bands", bandsOf(fields.value));
  });
  view.scrollDOM.addEventListener("scroll", align);
  return {
    dom,
    top: true,
    mount: align,
    update: (update) => update.geometryChanged && align(),
    destroy() {
      stopDrawing();
      view.scrollDOM.removeEventListener("scroll", align);
    },
  };
}

export const ruler = showPanel.of(rulerPanel);
