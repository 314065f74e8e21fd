/** `gwtc benchmark-viewer`: one page with a chart for each benchmark of some reports. It has no script, and loads nothing. */

import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../collections/group-by.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { decodeXml } from "../modules/decode.ts";
import { attempt, readFile } from "../modules/folder-entry.ts";
import { type XmlElement as Node, parseXml } from "../modules/xml.ts";
import { element, type Markup } from "../text/markup.ts";

interface Point {
  /** The value of the variable that has most values, and the values of the others. */
  readonly x: string;
  readonly series: string;
  readonly milliseconds: number;
}

const COLOURS = ["#2f6fde", "#d9480f", "#2b8a3e", "#9c36b5", "#0c8599", "#e67700"];
const STYLE = `body { font: 15px/1.5 system-ui, sans-serif; max-width: 50rem; margin: 2rem auto; padding: 0 1rem; color-scheme: light }
  svg { width: 100%; font-size: 12px } h3 { margin-bottom: 0 } td, th { padding: 0 1rem 0 0; text-align: left }`;
const UNITS = [
  ["s", 1000],
  ["ms", 1],
  ["µs", 1e-3],
] as const;
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 700, 15, 235];

function children(node: Node, name: string): readonly Node[] {
  return node.children.filter((child) => child.name === name);
}

function attribute(node: Node, name: string): string {
  return node.attributes.get(name) ?? "";
}

/** Those of a folder come newest first. */
function xmlFilesAt(path: string): string[] {
  if (!existsSync(path)) throw new InputError(`${path} does not exist`);
  if (!statSync(path).isDirectory()) return [path];
  return attempt(path, () => readdirSync(path, { withFileTypes: true }))
    .filter((entry) => entry.name.endsWith(".xml") && !entry.isDirectory())
    .map(({ name }) => join(path, name))
    .sort()
    .reverse();
}

function readReports(path: string): Node[] {
  return xmlFilesAt(path).flatMap((file) => {
    const fail: Report = ({ file: source, offset, message }) => {
      throw new InputError(`${file}:${source?.locate(offset).line}: ${message}`);
    };
    const source = decodeXml({ displayPath: file, read: () => readFile(file) }, fail);
    const root = source?.text.includes("<gwt_benchmark_report") ? parseXml(source, fail) : null;
    return root?.name === "gwt_benchmark_report" ? root : [];
  });
}

function pointsOf(result: Node): { axis: string; points: Point[] } {
  const trials = children(result, "trial").map((trial) => {
    const variables = [trial, ...children(trial, "variables")].flatMap((holder) => children(holder, "variable"));
    const timing = Number(attribute(trial, "timing"));
    return {
      values: new Map(variables.map((one) => [attribute(one, "name"), attribute(one, "value")])),
      milliseconds: Number.isFinite(timing) && timing > 1e-9 ? timing : 0,
    };
  });
  const variety = (name: string): number => new Set(trials.map(({ values }) => values.get(name))).size;
  const [axis = "", ...others] = [...(trials[0]?.values.keys() ?? [])].sort(
    (one, other) => variety(other) - variety(one),
  );
  const points = trials.map(({ values, milliseconds }) => ({
    x: values.get(axis) ?? "",
    series: others.map((name) => `${name} = ${values.get(name)}`).join(", "),
    milliseconds,
  }));
  return { axis, points };
}

/** In the unit that keeps the figure short. */
function timeText(milliseconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => milliseconds >= size) ?? ["ns", 1e-6];
  return milliseconds === 0 ? "0" : `${Number((milliseconds / size).toPrecision(3))} ${unit}`;
}

/** Round values from zero, the last of which is at least `highest`. */
function gridValues(highest: number): number[] {
  const power = 10 ** Math.floor(Math.log10(highest / 5));
  const step = power * ([1, 2, 5].find((factor) => 5 * factor * power >= highest) ?? 10);
  return Array.from({ length: Math.ceil(highest / step) + 1 }, (_, index) => index * step);
}

function chart(axis: string, points: readonly Point[]): Markup {
  const labels = [...new Set(points.map(({ x }) => x))];
  const values = gridValues(points.reduce((most, { milliseconds }) => Math.max(most, milliseconds), 0) || 1);
  const highest = Math.max(...values);
  const xOf = (label: string): number => LEFT + ((labels.indexOf(label) + 0.5) * (RIGHT - LEFT)) / labels.length;
  const yOf = (milliseconds: number): number => BOTTOM - ((BOTTOM - TOP) * milliseconds) / highest;
  const grid = values.flatMap((value) => [
    element("line", { x1: LEFT, x2: RIGHT, y1: yOf(value), y2: yOf(value), stroke: "#ddd" }),
    element("text", { x: LEFT - 6, y: yOf(value) + 4, "text-anchor": "end" }, timeText(value)),
  ]);
  const ticks = labels
    .filter((_, index) => index % Math.ceil(labels.length / 10) === 0)
    .map((label) => element("text", { x: xOf(label), y: BOTTOM + 18, "text-anchor": "middle" }, label));
  const series = groupBy(points, (point) => point.series);
  const lines = series.flatMap(([name, own], index) => {
    const colour = COLOURS[index % COLOURS.length] ?? "";
    return [
      element("polyline", {
        points: own.map(({ x, milliseconds }) => `${xOf(x)},${yOf(milliseconds)}`).join(" "),
        fill: "none",
        stroke: colour,
        "stroke-width": 2,
      }),
      ...own.map(({ x, milliseconds }) => element("circle", { cx: xOf(x), cy: yOf(milliseconds), r: 4, fill: colour })),
      element("text", { x: LEFT, y: BOTTOM + 56 + 16 * index, fill: colour }, name),
    ];
  });
  const caption = element("text", { x: (LEFT + RIGHT) / 2, y: BOTTOM + 38, "text-anchor": "middle" }, axis);
  return element(
    "svg",
    { viewBox: `0 0 720 ${BOTTOM + 50 + 16 * series.length}`, role: "img" },
    ...grid,
    ...ticks,
    caption,
    ...lines,
  );
}

function benchmarkSection(benchmark: Node): Markup[] {
  const results = children(benchmark, "result").flatMap((result) => {
    const { axis, points } = pointsOf(result);
    const rows = points.map(({ x, series, milliseconds }) =>
      element(
        "tr",
        {},
        ...[axis && `${axis} = ${x}`, series, `${milliseconds} ms`].map((cell) => element("td", {}, cell)),
      ),
    );
    return [
      element("small", {}, attribute(result, "agent")),
      chart(axis, points),
      element("details", {}, element("summary", {}, "Figures"), element("table", {}, ...rows)),
    ];
  });
  return [
    element("h3", {}, `${attribute(benchmark, "class")}.${attribute(benchmark, "name")}`),
    element("p", {}, attribute(benchmark, "description")),
    ...results,
  ];
}

export function benchmarkPage(path: string): string {
  const reports = readReports(path);
  if (reports.length === 0)
    throw new InputError(`${path} has no benchmark report`, "gwtc test writes one when it runs a Benchmark");
  const sections = reports.flatMap((report) => [
    element("h1", {}, `Benchmarks of ${attribute(report, "date")}`),
    ...children(report, "category").flatMap((category) => [
      element("h2", {}, attribute(category, "name")),
      element("p", {}, attribute(category, "description")),
      ...children(category, "benchmark").flatMap(benchmarkSection),
    ]),
  ]);
  return `<!doctype html>\n<meta charset="utf-8">\n<title>Benchmarks</title>\n<style>${STYLE}</style>\n${element("main", {}, ...sections).source}\n`;
}
