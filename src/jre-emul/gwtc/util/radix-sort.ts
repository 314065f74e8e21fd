/** Sorts `int`s by their bytes, the lowest first. That takes a fraction of the time of the engine's comparisons. */

export function sortInts(items: int[], from: int, to: int): void {
  if (to - from <= 80) {
    insertInOrder(items, from, to);
    return;
  }
  const spare = newArray<int>(to - from);
  const starts = newArray<int>(256);
  for (let shift = 0; shift < 32; shift += 16) {
    distribute(items, from, spare, 0, to - from, starts, shift);
    distribute(spare, 0, items, from, to - from, starts, shift + 8);
  }
}

function insertInOrder(items: int[], from: int, to: int): void {
  for (let i = from + 1; i < to; i++) {
    const item = items[i];
    let place = i;
    for (; place > from && items[place - 1] > item; place--) items[place] = items[place - 1];
    items[place] = item;
  }
}

/** Copies the items in the order of one byte, and keeps the order of those in which it is the same. */
function distribute(source: int[], from: int, target: int[], to: int, count: int, starts: int[], shift: int): void {
  for (let digit = 0; digit < 256; digit++) starts[digit] = 0;
  for (let i = 0; i < count; i++) starts[digitOf(source[from + i], shift)]++;
  let next = to;
  for (let digit = 0; digit < 256; digit++) {
    const size = starts[digit];
    starts[digit] = next;
    next += size;
  }
  for (let i = 0; i < count; i++) {
    const item = source[from + i];
    target[starts[digitOf(item, shift)]++] = item;
  }
}

/** The sign is flipped, so that negative numbers come first. */
function digitOf(item: int, shift: int): int {
  return ((item ^ 0x80000000) >> shift) & 255;
}
