import "./dialog.css";
import { signal } from "@preact/signals";
import type { ComponentChildren, ComponentType } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./Icon";

const opened = signal<ComponentType | undefined>(undefined);

/** The component draws a `Dialog`. Only one is open at a time. */
export function openDialog(component: ComponentType): void {
  opened.value = component;
}

/** The keyboard goes back at once to where it was. */
export function closeDialog(): void {
  document.querySelector("dialog")?.close();
  opened.value = undefined;
}

export function OpenDialog() {
  const Opened = opened.value;
  return Opened ? <Opened /> : null;
}

export function Dialog({ title, kind = "", children }: { title: string; kind?: string; children: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // A press on the backdrop comes to the dialog itself, which its children cover.
  const closeFromOutside = (event: Event) => event.target === dialog.current && closeDialog();
  return (
    <dialog ref={dialog} class={kind} aria-label={title} onCancel={closeDialog} onPointerDown={closeFromOutside}>
      <div class="dialog-head">
        <h2>{title}</h2>
        <button class="quiet square" aria-label="Close" onClick={closeDialog}>
          <Icon name="close" />
        </button>
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
