/** A merge sort: stable, and linear on input that is already in order. */
import { Math } from "../../java/lang/Math.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { JsArray } from "../js/JsArray.ts";
import { orderOrNatural } from "./orders.ts";

export function sortStably<T>(items: T[], from: int, to: int, order: Comparator<Super<T>> | null): void {
  mergeSort<T>(items, JsArray.create<T>(), from, to, orderOrNatural<T>(order));
}

function mergeSort<T>(items: T[], spare: JsArray<T>, from: int, to: int, order: Comparator<T>): void {
  if (to - from <= 8) {
    insertionSort<T>(items, from, to, order);
    return;
  }
  const middle = (from + to) >>> 1;
  mergeSort<T>(items, spare, from, middle, order);
  mergeSort<T>(items, spare, middle, to, order);
  if (order.compare(items[middle], items[middle - 1]) >= 0) return;
  const count = middle - from;
  for (let i = 0; i < count; i++) spare.set(i, items[from + i]);
  let left = 0;
  let right = middle;
  let next = from;
  try {
    // How many items in a row have come from each half. After a few, one comparison may take half as many again.
    let lefts = 0;
    let rights = 0;
    while (left < count && right < to) {
      const lastLeft = lefts > 5 ? Math.min(left + (lefts >> 1), count - 1) : left;
      const lastRight = rights > 5 ? Math.min(right + (rights >> 1), to - 1) : right;
      if (order.compare(items[lastRight], spare.get(lastLeft)) < 0) {
        for (lefts = 0; lastLeft === left && right <= lastRight; rights++) items[next++] = items[right++];
      } else {
        for (rights = 0; lastRight === right && left <= lastLeft; lefts++) items[next++] = spare.get(left++);
      }
    }
  } finally {
    // Also when the comparator throws, so that no element is lost.
    while (left < count) items[next++] = spare.get(left++);
  }
}

function insertionSort<T>(items: T[], from: int, to: int, order: Comparator<T>): void {
  for (let i = from + 1; i < to; i++) {
    const item = items[i];
    for (let j = i; j > from && order.compare(item, items[j - 1]) < 0; j--) {
      items[j] = items[j - 1];
      items[j - 1] = item;
    }
  }
}
