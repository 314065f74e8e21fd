/** Java as tools generate it: one construct, repeated or nested many times. */

export interface Shape {
  readonly name: string;
  /** The size that generated code reaches. */
  readonly size: number;
  /** The body of a method that returns an `int`. The variable `n` is 1, which gwtc cannot know. */
  body(size: number): string;
  result(size: number): number;
}

function each(count: number, text: (index: number) => string, separator = " "): string {
  return Array.from({ length: count }, (_, index) => text(index)).join(separator);
}

export const SHAPES: readonly Shape[] = [
  {
    name: "concatenation",
    size: 5000,
    body: (size) => `return (""${' + n + "x"'.repeat(size / 2)}).length();`,
    result: (size) => size,
  },
  {
    name: "constantConcatenation",
    size: 5000,
    body: (size) => `return (""${' + "x"'.repeat(size)}).length();`,
    result: (size) => size,
  },
  { name: "sum", size: 5000, body: (size) => `return 0${" + n".repeat(size)};`, result: (size) => size },
  {
    name: "longSum",
    size: 5000,
    body: (size) => `long m = n; return (int) (0L${" + m".repeat(size)});`,
    result: (size) => size,
  },
  {
    name: "disjunction",
    size: 5000,
    body: (size) => `return ${each(size, (i) => `n == ${size - i}`, " || ")} ? 7 : 8;`,
    result: () => 7,
  },
  {
    name: "elseIfs",
    size: 2000,
    body: (size) =>
      `int r = 0; ${each(size, (i) => `if (n == ${size - i}) { r = ${i}; count++; } else`)} r = -1; return r;`,
    result: (size) => size - 1,
  },
  {
    name: "elseIfsOnStrings",
    size: 2000,
    body: (size) =>
      `String s = "k" + n; ${each(size, (i) => `if (s.equals("k${size - i}")) return ${i}; else`)} return -1;`,
    result: (size) => size - 1,
  },
  {
    name: "conditionals",
    size: 2000,
    body: (size) => `return ${each(size, (i) => `n == ${size - i} ? ${i} :`)} -1;`,
    result: (size) => size - 1,
  },
  {
    name: "appends",
    size: 1000,
    body: (size) => `return new StringBuilder()${".append(n)".repeat(size)}.length();`,
    result: (size) => size,
  },
  {
    name: "builder",
    size: 1000,
    body: (size) =>
      `class B<T> { int sum; <U> B<U> add(U label, int i) { sum += i; return (B<U>) this; } }
       return new B<String>()${'.add("a", n)'.repeat(size)}.sum;`,
    result: (size) => size,
  },
  {
    name: "array",
    size: 50_000,
    body: (size) => `int[] a = {${each(size, String, ",")}}; return a[a.length - n];`,
    result: (size) => size - 1,
  },
  {
    name: "arrayOfStrings",
    size: 50_000,
    body: (size) => `String[] a = {${each(size, (i) => `"${i}"`, ",")}}; return Integer.parseInt(a[a.length - n]);`,
    result: (size) => size - 1,
  },
  {
    name: "varargs",
    size: 5000,
    body: (size) => `return java.util.Arrays.asList(${each(size, String, ",")}).get(${size} - n);`,
    result: (size) => size - 1,
  },
  {
    name: "cases",
    size: 5000,
    body: (size) =>
      `int r; switch (n) { ${each(size, (i) => `case ${size - i}: r = ${i}; break;`)} default: r = -1; } return r;`,
    result: (size) => size - 1,
  },
  {
    name: "casesOfStrings",
    size: 5000,
    body: (size) => `return switch ("k" + n) { ${each(size, (i) => `case "k${size - i}" -> ${i};`)} default -> -1; };`,
    result: (size) => size - 1,
  },
  {
    name: "parentheses",
    size: 500,
    body: (size) => `return ${"(n + ".repeat(size)}0${")".repeat(size)};`,
    result: (size) => size,
  },
  {
    name: "nestedCalls",
    size: 500,
    body: (size) => `return ${"Math.abs(".repeat(size)}-n${")".repeat(size)};`,
    result: () => 1,
  },
  {
    name: "nestedBlocks",
    size: 200,
    body: (size) => `int r = 0; ${each(size, (i) => `if (n != -${i}) { r++; count++;`)} ${"}".repeat(size)} return r;`,
    result: (size) => size,
  },
  {
    name: "variables",
    size: 5000,
    body: (size) => `int v0 = 0; ${each(size, (i) => `int v${i + 1} = v${i} + n;`)} return v${size};`,
    result: (size) => size,
  },
  {
    name: "nestedLoops",
    size: 40,
    body: (size) =>
      `${each(size, (i) => `for (int i${i} : new int[n]) { int v${i};`)} ${each(size, (i) => `v${i} = ${size};`)}
       count = v0; ${"}".repeat(size)} return count;`,
    result: (size) => size,
  },
];
