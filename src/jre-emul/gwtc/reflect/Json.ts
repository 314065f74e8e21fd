/**
 * A part of the tables that the linker has written.
 * @overlay
 */
export class Json {
  static parse(text: string): Json {
    return reads<Json>`JSON.parse(${text})`;
  }

  /** Null if it has no such entry. */
  find(key: string): Json | null {
    return pure<Json>`Object.prototype.hasOwnProperty.call(${this}, ${key}) ? ${this}[${key}] : null`;
  }

  /** A list that is empty may be left out. */
  list(key: string): Json {
    return pure<Json>`${this}[${key}] ?? []`;
  }

  number(key: string): int {
    return pure<int>`${this}[${key}] | 0`;
  }

  text(key: string): string {
    return pure<string>`${this}[${key}] ?? null`;
  }

  has(key: string): boolean {
    return pure<boolean>`${key} in ${this}`;
  }

  length(): int {
    return pure<int>`${this}.length`;
  }

  at(index: int): Json {
    return pure<Json>`${this}[${index}]`;
  }

  includes(text: string): boolean {
    return pure<boolean>`${this}.includes(${text})`;
  }

  isNumber(): boolean {
    return pure<boolean>`typeof ${this} == "number"`;
  }

  asNumber(): int {
    return pure<int>`${this}`;
  }

  asText(): string {
    return pure<string>`${this}`;
  }
}
