import type { Model } from "../model";
import { Basket } from "./basket";

const PASSES = 3;
/** Trying every long chain of prerequisites in every pass would take too long. */
const MOST_IDEAS_IN_BUNDLE = 16;

/**
 * Decides the ideas that rules name by their surplus over a going price, with the limits set aside. A greedy order
 * cannot see that a rival is the better choice, or that a synergy pays for a weak idea. Gives 1 for each chosen part.
 */
export function chooseLinked(model: Model, offers: Map<number, number[]>, surplus: Float64Array): Uint8Array {
  const basket = new Basket(model, surplus, Infinity);
  basket.add(model.forced);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [part, bundle] of offers) {
      if (bundle.length > MOST_IDEAS_IN_BUNDLE) continue;
      const { changes, value } = basket;
      if (!basket.has[part]) addDespiteRivals(model, basket, bundle);
      else if (part < model.ideas.length) basket.remove(part);
      if (!basket.isAllowed || basket.value <= value) basket.undoTo(changes);
    }
  }
  return basket.has;
}

function addDespiteRivals(model: Model, basket: Basket, bundle: number[]): void {
  for (const idea of bundle) {
    for (const group of model.groupsOf[idea]) for (const rival of model.groups[group]) basket.remove(rival);
  }
  basket.add(bundle);
}
