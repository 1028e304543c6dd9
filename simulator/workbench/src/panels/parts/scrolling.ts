// Browsers limit an element's height. Past that, a pixel of the scroll bar stands for several of the list.

const tallest = 4_000_000;

export interface Scale {
  /** Of the element that is scrolled over. */
  height: number;
  /** Pixels of the list for each pixel of scrolling. */
  ratio: number;
}

export function scaleOf(listHeight: number, viewHeight: number): Scale {
  if (listHeight <= tallest) return { height: listHeight, ratio: 1 };
  return { height: tallest, ratio: (listHeight - viewHeight) / (tallest - viewHeight) };
}
