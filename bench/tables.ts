/** Prints measurements as Markdown tables: the figures, and gwtc's ratios to the others. */
import { BY_HAND, type Measurement } from "./measure.ts";

export const CHECKED = "gwtc";
export const UNCHECKED = "gwtc, no checks";

const isPeer = (name: string): boolean => ![CHECKED, UNCHECKED, BY_HAND].includes(name);

function shown(value: number | undefined, digits = 2): string {
  if (value === undefined || !Number.isFinite(value)) return "";
  return value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** Columns without a value are left out. */
function printTable(title: string, rows: readonly Readonly<Record<string, string>>[]): void {
  const columns = [...new Set(rows.flatMap(Object.keys))].filter((column) => rows.some((row) => row[column]));
  if (columns.length < 2) return;
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const body = rows.map((row) => line(columns.map((column) => row[column] ?? "")));
  console.log(["", title, "", line(columns), `${"|---".repeat(columns.length)}|`, ...body].join("\n"));
}

const ratio = (one = Number.NaN, other = Number.NaN): number => (Number.isFinite(other) ? one / other : Number.NaN);

export function printBuilds(measurements: readonly Measurement[]): void {
  printTable(
    "Cold compiles",
    measurements.flatMap(({ workload, builds }) =>
      [...builds].map(([compiler, { seconds, megabytes, bytes, gzipped }]) => ({
        program: workload,
        compiler,
        seconds: shown(seconds),
        MB: shown(megabytes, 0),
        bytes: shown(bytes, 0),
        gzipped: shown(gzipped, 0),
      })),
    ),
  );
  printTable("Ratios of compiles", measurements.map(buildRatios));
}

function buildRatios({ workload, builds, warmSeconds }: Measurement, index: number, all: readonly Measurement[]) {
  const ours = builds.get(CHECKED);
  const peers = [...builds].filter(([name]) => isPeer(name));
  const smallest = Math.min(...peers.map(([, { gzipped }]) => gzipped));
  const before = all[index - 1];
  const isGrowth = workload.endsWith(" lines") && before?.workload.endsWith(" lines");
  return {
    program: workload,
    ...Object.fromEntries(
      peers.flatMap(([name, { seconds, megabytes }]) => [
        [`time, ${name} / gwtc`, shown(ratio(seconds, ours?.seconds), 1)],
        [`memory, ${name} / gwtc`, shown(ratio(megabytes, ours?.megabytes), 1)],
      ]),
    ),
    "gzipped / smallest peer": shown(ratio(ours?.gzipped, smallest)),
    "the same, no checks": shown(ratio(builds.get(UNCHECKED)?.gzipped, smallest)),
    "warm / cold": shown(ratio(warmSeconds ?? undefined, ours?.seconds)),
    "time / row above": isGrowth ? shown(ratio(ours?.seconds, before?.builds.get(CHECKED)?.seconds), 1) : "",
  };
}

function speedRatios(times: ReadonlyMap<string, number>): Record<string, number> {
  const fasterPeer = Math.min(...[...times].flatMap(([name, time]) => (isPeer(name) ? time : [])));
  return {
    "gwtc / by hand": ratio(times.get(CHECKED), times.get(BY_HAND)),
    "gwtc / faster peer": ratio(times.get(CHECKED), fasterPeer),
    "checks / no checks": ratio(times.get(CHECKED), times.get(UNCHECKED)),
  };
}

export function printSpeeds(measurements: readonly Measurement[]): void {
  const cases = measurements.flatMap(({ speeds }) => [...speeds]);
  const cells = (values: Iterable<[string, number]>, digits: number) =>
    Object.fromEntries([...values].map(([column, value]) => [column, shown(value, digits)]));
  const rows = cases.map(([program, times]) => ({
    program,
    ...cells(times, 1),
    ...cells(Object.entries(speedRatios(times)), 2),
  }));
  const ratios = cases.map(([, times]) => speedRatios(times));
  const means = Object.keys(ratios[0] ?? {}).map((column): [string, number] => {
    const logarithms = ratios.map((row) => Math.log(row[column] ?? Number.NaN)).filter(Number.isFinite);
    return [column, Math.exp(logarithms.reduce((sum, each) => sum + each, 0) / logarithms.length)];
  });
  printTable("Milliseconds a round", [...rows, { program: "geometric mean", ...cells(means, 2) }]);
}
