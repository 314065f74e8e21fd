import assert from "node:assert/strict";
import { Basket, FullException, Item, Rule, Size, Visitor, Voucher } from "./index.js";

console.log("imported");
const refuses = (work: () => unknown, message: string) => assert.throws(work, { name: "TypeError", message });

// Objects, records and enums
const tea = new Item("tea", 250n, Size.LARGE);
const basket = new Basket();
assert.equal(basket.add(tea).add("jam", 2n ** 53n + 1n), basket);
assert.equal(basket.items()[0], tea);
assert.equal(basket.items()[1], [...basket][1]);
assert.equal(basket.items()[1]?.cents(), 9007199254740993n);
assert.equal(`${tea} ${tea.toString("#")}`, "Item[name=tea, cents=250, size=big] #tea");
assert.ok(tea.equals(new Item("tea", 250n, Size.valueOf("LARGE"))) && !tea.equals("tea") && tea.compareTo(tea) === 0);
assert.equal(JSON.stringify(Size.values()), '["SMALL","LARGE"]');
const sizeName: "SMALL" | "LARGE" = tea.size().name();
assert.ok(sizeName === "LARGE" && tea.size() instanceof Size);

// Fields
Basket.made += 10;
assert.deepEqual([Basket.made, Basket.LIMIT, basket.owner], [11, 3, null]);
// @ts-expect-error It may be null.
assert.throws(() => basket.owner.length, TypeError);

// Collections, arrays and numbers
assert.deepEqual([...basket.bySize()].map(([size, names]) => [size.name(), names]), [["SMALL", new Set(["jam"])], ["LARGE", new Set(["tea"])]]);
assert.deepEqual(Basket.letters(new Map([["k", [1]]])), ["k", null]);
const [names, counts] = [["b", "a"], Int32Array.of(2, 1)];
Basket.sort(names, counts);
assert.deepEqual([names, counts], [["a", "b"], Int32Array.of(1, 2)]);
assert.deepEqual([Basket.square(2n ** 64n, undefined), Basket.square(3n, 1)], [2n ** 128n, 10n]);
const plain = { x: 1 };
for (const value of [plain, tea, 1, -0, 1.5, 7n, "text", true, null, counts]) assert.equal(Basket.same(value), value);
assert.deepEqual(Basket.same([1, new Set([new Map([["a", 2n]])])]), [1, new Set([new Map([["a", 2n]])])]);

// Overloads
assert.deepEqual(
  [Basket.kind(1), Basket.kind(1.5), Basket.kind(1n), Basket.kind("c"), Basket.kind(tea), Basket.kind(new Map([[1, 2.5]]))],
  ["int", "double", "long", "String", "Object", "Map {1=2.5}"],
);
assert.deepEqual([Basket.kind(Uint8Array.of(255)), Basket.kind(true, 0.1, 2)], ["byte[] -1", "floats [0.1, 2.0]"]);
assert.deepEqual([Basket.classOf(Uint8Array.of(1)), Basket.classOf(Basket.flags())], ["byte[]", "boolean[]"]);

// A whole number is a Double where the type argument says so.
const ratio: Basket.Box<number> = Basket.ratio();
ratio.set(2);
assert.equal(Basket.describe(ratio, Item), "2.0 shop.Item");
assert.ok(ratio instanceof Basket.Box);

// Functions, and what JavaScript implements
assert.equal(basket.find((item) => item.name() === "tea"), tea);
assert.equal(basket.find(() => false), undefined);
assert.equal(Basket.adder(2)(3), 5);
const half = Basket.halfPrice();
assert.deepEqual([half(tea), half.twice().price(tea), half instanceof Rule], [125n, 250n, true]);
assert.equal(basket.total(() => 5n).toString(), "0.10");
assert.equal(basket.total({ price: () => 50n }).negate().doubleValue(), -1);
class Loud extends Visitor {
  override start() {
    return ">";
  }
  override visit(item: Item) {
    super.visit(item);
    this.log.append("!");
  }
}
const loud = new Loud();
basket.accept(loud);
assert.equal(loud.log.toString(), ">tea!jam!");
assert.equal(await Basket.lengthOf(Promise.resolve("four")), 3);
await assert.rejects(Basket.lengthOf(Promise.resolve("")), { name: "java.lang.ArithmeticException", message: "/ by zero" });

// Exceptions
assert.throws(
  () => basket.add(tea).add(tea),
  (error) => {
    assert.ok(error instanceof Error && error instanceof FullException);
    assert.deepEqual([error.name, error.message, error.limit], ["shop.FullException", "at most 3", 3]);
    assert.equal(String(error.cause), "java.lang.IllegalStateException: no room");
    return /^shop.FullException: at most 3\n +at .*index\.js/.test(error.stack ?? "");
  },
);
assert.throws(() => basket.ownerLength(), { name: "java.lang.NullPointerException" });
const own = new RangeError("own");
assert.throws(() => basket.find(() => assert.fail(own)), (error) => error === own);
await assert.rejects(Basket.lengthOf(Promise.reject(own)), (error) => error === own);

// Wrong arguments
// @ts-expect-error
refuses(() => basket.add("tea", 5), "Basket.add: argument 2 must be bigint of 64 bits, not 5");
// @ts-expect-error
refuses(() => basket.add(null), "Basket.add: argument 1 must be Item, not null");
// @ts-expect-error
refuses(() => basket.add(basket), "Basket.add: argument 1 must be Item, not a Basket");
// @ts-expect-error
refuses(() => basket.add(), "Basket.add: () does not fit add(Item) or add(String, long)");
refuses(() => Basket.adder(2 ** 31), "Basket.adder: argument 1 must be int, not 2147483648");
refuses(() => Basket.letters(new Map([["k", [40000]]])), "Basket.letters: argument 1 must be Map of string to Array of short, not a Map");
// @ts-expect-error
refuses(() => basket.total(() => 5), "the result of price(Item) must be bigint of 64 bits, not 5");
// @ts-expect-error
refuses(() => new Size(), "Size has no public constructor");
class Other extends Basket {
  override items() {
    return [];
  }
}
refuses(() => new Other(), "Other cannot override items: Java would not call it, as Basket is no abstract class");
assert.ok(!("save" in basket) && !("print" in basket));

// JsInterop's names
const voucher = new Voucher();
voucher.percent = 15;
assert.deepEqual([voucher.code, voucher.describe(), "hidden" in voucher], ["C15", "null 15", false]);
console.log("done");
