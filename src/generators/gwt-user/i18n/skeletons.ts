/** Makes a locale's date pattern from a skeleton such as `yMMMd`, by the rules of UTS 35, "Matching Skeletons". */
import { PatternError } from "../../i18n/message-format.ts";
import type { DatePatterns } from "./date-patterns.ts";

const DATE = { era: "G", year: "y", quarter: "Q", month: "ML", weekday: "Ec", day: "d" };
const TIME = { period: "aB", hour: "hKHk", minute: "m", second: "s", fraction: "S", zone: "zZv" };
const RUN = /'[^']*'|([a-zA-Z])\1*/g;

/** For each field, its run of letters. */
type Fields = ReadonlyMap<string, string>;

function fieldOf(run: string): string | null {
  return Object.entries({ ...DATE, ...TIME }).find(([, letters]) => letters.includes(run.charAt(0)))?.[0] ?? null;
}

function runsOf(text: string): string[] {
  return (text.match(RUN) ?? []).filter((run) => !run.startsWith("'"));
}

/** Whether there is an AM or PM follows from the hour's letter. */
function fieldsOf(skeleton: string): Fields {
  const fields = new Map(runsOf(skeleton).map((run) => [fieldOf(run) ?? run, run]));
  if (fields.has("hour")) fields.delete("period");
  return fields;
}

const isText = (run: string): boolean => /^(?:[GEaBzZv]|[MLQc]{3})/.test(run);
const widthOf = (run: string): number => (/^[GE]/.test(run) ? Math.max(run.length, 3) : run.length);
const hasTwelveHours = (run: string): boolean => /^[hK]/.test(run);

/** How ill a candidate fits. Infinite unless it has the same fields. */
function distance(wanted: Fields, candidate: Fields): number {
  if (wanted.size !== candidate.size) return Infinity;
  let total = 0;
  for (const [field, run] of wanted) {
    const other = candidate.get(field);
    if (other === undefined || hasTwelveHours(run) !== hasTwelveHours(other)) return Infinity;
    // Five letters are the narrow form, which is next to the short one.
    const size = (letters: string): number => (isText(letters) && letters.length === 5 ? 2 : widthOf(letters));
    total +=
      (isText(run) === isText(other) ? 0 : 256) + (run[0] === other[0] ? 0 : 16) + Math.abs(size(run) - size(other));
  }
  return total;
}

/** Gives each field the wanted width, unless the locale has chosen another for just that request. */
function adjusted(pattern: string, candidate: Fields, wanted: Fields, isStandard: boolean): string {
  return pattern.replace(RUN, (run) => {
    const field = fieldOf(run) ?? "";
    const [asked, offered] = [wanted.get(field), candidate.get(field)];
    if (asked === undefined || offered === undefined || ["hour", "minute", "second"].includes(field)) return run;
    if (field === "zone") return asked;
    const isChosen =
      !isStandard &&
      (offered.length === (field === "weekday" ? widthOf(asked) : asked.length) || isText(run) !== isText(offered));
    return isChosen ? run : run.charAt(0).repeat(field === "weekday" ? widthOf(asked) : asked.length);
  });
}

function bestMatch(wanted: Fields, data: DatePatterns): string | null {
  const candidates = [...Object.entries(data.available), ...data.standard.map((pattern) => [null, pattern] as const)];
  let best = { misfit: Infinity, pattern: wanted.size === 1 ? [...wanted.values()].join() : null };
  for (const [skeleton, pattern] of candidates) {
    const fields = fieldsOf(skeleton ?? pattern);
    const misfit = distance(wanted, fields);
    if (misfit < best.misfit) best = { misfit, pattern: adjusted(pattern, fields, wanted, skeleton === null) };
  }
  return best.pattern;
}

function only(fields: Fields, keep: (field: string) => boolean): Fields {
  return new Map([...fields].filter(([field]) => keep(field)));
}

function patternFor(wanted: Fields, data: DatePatterns): string | null {
  const whole = bestMatch(wanted, data);
  if (whole !== null) return whole;
  const [date, time] = [only(wanted, (field) => field in DATE), only(wanted, (field) => field in TIME)];
  if (date.size > 0 && time.size > 0) {
    const parts = [patternFor(time, data), patternFor(date, data)];
    return parts.includes(null) ? null : data.glue.replace(/\{([01])\}/g, (_, index) => parts[index] ?? "");
  }
  const [field, run] = [...wanted].findLast(([name]) => ["era", "weekday", "fraction", "zone"].includes(name)) ?? [];
  const rest =
    field === undefined
      ? null
      : patternFor(
          only(wanted, (name) => name !== field),
          data,
        );
  if (rest === null) return null;
  if (field !== "fraction" || !wanted.has("second")) return `${rest} ${run}`;
  return rest.replace(RUN, (found) => (found.startsWith("s") ? `${found}${data.decimal}${run}` : found));
}

/** Only the letters of a skeleton count, not their order. Throws a `PatternError` if no pattern has those fields. */
export function localPattern(skeleton: string, data: DatePatterns): string {
  const runs = runsOf(skeleton).map((run) => run.replaceAll("j", data.hour));
  const unknown = runs.find((run) => fieldOf(run) === null);
  if (unknown !== undefined) throw new PatternError(`'${unknown}' in "${skeleton}" is not a field of DateTimeFormat`);
  const pattern = patternFor(fieldsOf(runs.join(" ")), data);
  if (pattern === null) throw new PatternError(`no pattern shows just the fields of the skeleton "${skeleton}"`);
  return pattern;
}
