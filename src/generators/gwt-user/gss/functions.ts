/** The functions that GSS computes while compiling. */
import { staticText } from "../css/pieces.ts";
import * as colors from "./colors.ts";
import { joinBy, numberOfValue, numberWord, piecesOf, type Value, word } from "./value.ts";

/** The message follows the function's name. */
export class WrongArguments extends Error {}

/** What stands between two commas. */
export type Argument = readonly Value[];

export interface Computed {
  /** Those in brackets may be left out, and `...` stands for any number. */
  readonly parameters: string;
  /** Null leaves the call to the browser. */
  readonly compute: (args: readonly Argument[]) => readonly Value[] | null;
}

/** A string stands for its content. */
export function argumentText(argument: Argument = []): string {
  const text = staticText(
    argument[0]?.kind === "string" && argument.length === 1 ? [argument[0].text] : piecesOf(argument),
  );
  if (text === null) throw new WrongArguments("is computed when compiling, so it cannot take a value from Java");
  return text;
}

function numberOf(argument: Argument | undefined): { value: number; unit: string } {
  const text = argumentText(argument);
  const number = numberOfValue(word(text));
  if (number === null) throw new WrongArguments(`needs a number, and ${text} is none`);
  return { ...number, unit: number.unit.toLowerCase() };
}

function colorOf(argument: Argument | undefined): colors.Rgb {
  const color = colors.parseColor(argumentText(argument));
  if (color === null) throw new WrongArguments(`needs an opaque colour, and ${argumentText(argument)} is none`);
  return color;
}

/** A zero goes with any unit. */
function sum(sign: 1 | -1): Computed {
  return {
    parameters: "a, b, ...",
    compute(args) {
      const numbers = args.map(numberOf);
      const [unit = "", other] = new Set(numbers.filter(({ value }) => value !== 0).map((number) => number.unit));
      if (other !== undefined) throw new WrongArguments(`cannot mix the units "${unit}" and "${other}"`);
      const terms = numbers.map(({ value }) => value);
      return [
        numberWord(
          terms.reduce((total, term) => total + sign * term),
          unit,
        ),
      ];
    },
  };
}

function scale(by: (total: number, factor: number) => number): Computed {
  return {
    parameters: "size, ...",
    compute([first, ...others]) {
      const [{ value, unit }, factors] = [numberOf(first), others.map(numberOf)];
      if (factors.some((factor) => factor.unit !== ""))
        throw new WrongArguments("takes a unit only in its first argument");
      const result = factors.map((factor) => factor.value).reduce(by, value);
      if (!Number.isFinite(result)) throw new WrongArguments("gives no finite number");
      return [numberWord(result, unit)];
    },
  };
}

/** CSS has these two itself, for all but numbers of one unit. */
function extreme(pick: (...values: number[]) => number): Computed {
  return {
    parameters: "a, ...",
    compute(args) {
      const numbers = args.flatMap((argument) => (argument.length === 1 && numberOfValue(argument[0])) || []);
      const [unit = "", other] = new Set(numbers.map((number) => number.unit));
      if (numbers.length < args.length || other !== undefined) return null;
      return [numberWord(pick(...numbers.map(({ value }) => value)), unit)];
    },
  };
}

/** `change` gets readers of the arguments, by their index. If one of the first `count` is `transparent`, the last of them is the result. */
function coloring(
  parameters: string,
  count: number,
  change: (color: (index: number) => colors.Rgb, number: (index: number, otherwise?: number) => number) => colors.Rgb,
): Computed {
  return {
    parameters,
    compute(args) {
      if (args.slice(0, count).some((each) => /^transparent$/i.test(argumentText(each)))) return args[count - 1] ?? [];
      const number = (index: number, otherwise = 0) => (index < args.length ? numberOf(args[index]).value : otherwise);
      return [word(colors.hexOf(change((index) => colorOf(args[index]), number)))];
    },
  };
}

export const FUNCTIONS: ReadonlyMap<string, Computed> = new Map(
  Object.entries<Computed>({
    add: sum(1),
    sub: sum(-1),
    mult: scale((total, factor) => total * factor),
    divide: scale((total, divisor) => total / divisor),
    min: extreme(Math.min),
    max: extreme(Math.max),
    blendColorsRgb: coloring("colour, colour", 0, (color) => colors.blendRgb(color(0), color(1))),
    blendColorsHsb: coloring("colour, colour", 0, (color) => colors.blendHsb(color(0), color(1))),
    addHsbToCssColor: coloring("colour, hue, saturation, brightness", 1, (color, number) =>
      colors.addHsb(color(0), number(1), number(2), number(3)),
    ),
    makeMutedColor: coloring("background, foreground, [loss of saturation]", 2, (color, number) =>
      colors.muted(color(0), color(1), number(2, 0.2)),
    ),
    adjustBrightness: coloring("colour, percent", 1, (color, number) => colors.adjustBrightness(color(0), number(1))),
    makeContrastingColor: coloring("colour, similarity", 1, (color, number) => colors.contrasting(color(0), number(1))),
    makeTranslucent: {
      parameters: "colour, alpha",
      compute([color, alpha]) {
        const channels = [...colorOf(color), colors.opacity(numberOf(alpha).value)];
        return [
          {
            kind: "call",
            name: "rgba",
            args: joinBy(
              ",",
              channels.map((each) => [numberWord(each, "")]),
            ),
          },
        ];
      },
    },
    selectFrom: {
      parameters: "condition, if true, if false",
      compute: ([condition, yes = [], no = []]) => (argumentText(condition) === "true" ? yes : no),
    },
    concat: {
      parameters: "...",
      compute: (args) => [{ kind: "string", text: args.map(argumentText).join(""), quote: "'" }],
    },
  }),
);

export function takes({ parameters }: Computed, count: number): boolean {
  const names = parameters.split(", ");
  const needed = names.filter((name) => /^\w/.test(name)).length;
  return count >= needed && (count <= names.length || names.includes("..."));
}
