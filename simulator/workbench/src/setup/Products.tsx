import type { Product } from "../engine/protocol";
import { useAnswer } from "../panels/parts/hooks";
import { saveProduct } from "../panels/parts/products";
import { engine } from "../project/machine";
import { edition, state } from "../session/state";
import { Icon } from "../ui/Icon";

/** What the run has made so far. */
export function useProducts(): readonly Product[] {
  const now = state.value;
  return useAnswer(now && (() => engine.ask("products", {})), [edition.value, now?.reason, now?.step]) ?? [];
}

export function SaveButton({ name, about, save }: { name: string; about: string; save: () => unknown }) {
  return (
    <li>
      <button class="quiet save-button" onClick={() => void save()}>
        <Icon name="save" />
        <span class="mono">{name}</span> <span class="muted">{about}</span>
      </button>
    </li>
  );
}

export function Products({ products }: { products: readonly Product[] }) {
  if (products.length === 0) return <p class="muted">The run has made nothing yet.</p>;
  return (
    <ul class="save-list" aria-label="Made by the run">
      {products.map(({ id, label, fileName }) => (
        <SaveButton key={id} name={fileName} about={label} save={() => saveProduct((each) => each.id === id)} />
      ))}
    </ul>
  );
}
