import type { Product } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { download } from "../../ui/download";
import { complain } from "../../ui/notices";

/** Saves the first of the run's products that is wanted. */
export async function saveProduct(isWanted: (product: Product) => boolean): Promise<void> {
  try {
    const product = (await engine.ask("products", {})).find(isWanted);
    if (product) download(product.fileName, await engine.ask("product", { id: product.id }));
    else complain("The run has made nothing of this kind to save.");
  } catch (error) {
    complain(error);
  }
}
