/** A merge sort: stable, and linear on input that is already in order. */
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
    // How often in a row the left half has won, or minus that for the right. After five, it tries to take six at once.
    let streak = 0;
    while (left < count && right < to) {
      if (streak > 4 && left + streak < count && order.compare(items[right], spare.get(left + streak)) >= 0) {
        for (const last = left + streak; left <= last; left++) items[next++] = spare.get(left);
      } else if (streak < -4 && right - streak < to && order.compare(items[right - streak], spare.get(left)) < 0) {
        for (const last = right - streak; right <= last; right++) items[next++] = items[right];
      } else if (order.compare(items[right], spare.get(left)) < 0) {
        items[next++] = items[right++];
        streak = streak < 0 && streak >= -4 ? streak - 1 : -1;
      } else {
        items[next++] = spare.get(left++);
        streak = streak > 0 && streak <= 4 ? streak + 1 : 1;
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
