import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Objects } from "../Objects.ts";

const known: JsArray<Level> = JsArray.create();

/** How much a message matters. */
export class Level {
  static readonly OFF: Level = new Level("OFF", 2147483647);
  static readonly SEVERE: Level = new Level("SEVERE", 1000);
  static readonly WARNING: Level = new Level("WARNING", 900);
  static readonly INFO: Level = new Level("INFO", 800);
  static readonly CONFIG: Level = new Level("CONFIG", 700);
  static readonly FINE: Level = new Level("FINE", 500);
  static readonly FINER: Level = new Level("FINER", 400);
  static readonly FINEST: Level = new Level("FINEST", 300);
  static readonly ALL: Level = new Level("ALL", -2147483648);

  protected constructor(
    private readonly name: string,
    private readonly value: int,
  ) {
    Objects.requireNonNull(name);
    known.push(this);
  }

  static parse(name: string): Level {
    const value = pure<boolean>`/^[-+]?\d+$/.test(${Objects.requireNonNull(name)}) && (${name} | 0) === +${name}`
      ? Integer.valueOf$text(name)
      : null;
    const levels = JsArray.copyOf<Level>([
      Level.OFF,
      Level.SEVERE,
      Level.WARNING,
      Level.INFO,
      Level.CONFIG,
      Level.FINE,
      Level.FINER,
      Level.FINEST,
      Level.ALL,
    ] as Level[]);
    levels.insertAll(levels.length(), known.toObjects());
    for (let i = 0; i < levels.length(); i++)
      if (levels.get(i).name === name || Integer.valueOf(levels.get(i).value).equals(value)) return levels.get(i);
    if (value === null) throw new IllegalArgumentException(`Bad level "${name}"`);
    return new Level(name, value.intValue());
  }

  getName(): string {
    return this.name;
  }

  getLocalizedName(): string {
    return this.name;
  }

  intValue(): int {
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Level && (other as Level).value === this.value;
  }

  hashCode(): int {
    return this.value;
  }

  toString(): string {
    return this.name;
  }
}
export interface Level extends Serializable {}
