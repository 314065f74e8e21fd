/** Shows size reports as one page that needs no script: packages, classes and methods, each linked to its user. */
import { escapeText } from "../text/markup.ts";
import { type ClassReport, largestFirst, type MethodReport, type SizeReport } from "./report.ts";
import { javaName, javaTypeName } from "./report-names.ts";

export interface ReportSection {
  /** Names the permutation. */
  readonly title: string;
  readonly report: SizeReport;
  readonly fragments?: readonly { readonly name: string; readonly report: SizeReport }[];
}

const STYLE = `:root { color-scheme: light dark }
body { font: 14px/1.5 system-ui, sans-serif; margin: 2em; overflow-wrap: anywhere }
details details, .method, .largest { margin-left: 1.5em }
.bytes { display: inline-block; width: 6em; margin-right: 1em; text-align: right; font-variant-numeric: tabular-nums }
.why { color: color-mix(in srgb, CanvasText 70%, Canvas); margin-left: 1em }
h4 { margin: 1em 0 .3em }
:target { background: #fd04 }`;

const LARGEST_METHODS = 20;

export function renderReport(title: string, sections: readonly ReportSection[]): string {
  const head = `<meta charset="utf-8"><title>${escapeText(title)}</title><style>${STYLE}</style>`;
  return `<!doctype html>\n<html lang="en">${head}\n<h1>${escapeText(title)}</h1>\n${sections.map(section).join("\n")}\n</html>\n`;
}

function section({ title, report, fragments = [] }: ReportSection, index: number): string {
  const files = [{ name: "first download", report }, ...fragments];
  const total = files.reduce((sum, file) => sum + file.report.bytes, 0);
  const heading = `<h2>${escapeText(title)}: ${total.toLocaleString("en")} bytes</h2>`;
  if (fragments.length === 0) return `${heading}\n${contents(report, index)}`;
  const labelled = files.map(({ name, report }, number) => ({
    report,
    label: escapeText(number === 0 ? name : `fragment ${name}`),
    id: `file-${index}-${number}`,
  }));
  const overview = labelled.map(
    ({ report, label, id }) => `<div class="method">${bytesOf(report.bytes)}<a href="#${id}">${label}</a></div>`,
  );
  const parts = labelled.map(
    ({ report, label, id }) =>
      `<h3 id="${id}">${label}: ${report.bytes.toLocaleString("en")} bytes</h3>\n${contents(report, index)}`,
  );
  return [heading, ...overview, ...parts].join("\n");
}

function contents(report: SizeReport, index: number): string {
  const link = (method: string) => `<a href="#${anchor(index, method)}">${escapeText(javaName(method))}</a>`;
  const methodRow = ({ name, bytes, usedBy, receiver }: MethodReport, owner: string) => {
    const through = receiver === null ? "" : `, on a ${escapeText(javaTypeName(receiver))}`;
    const why = usedBy === null ? "the start" : `used by ${link(usedBy)}${through}`;
    return `<div class="method" id="${anchor(index, name)}">${row(bytes, javaName(name, owner), why)}</div>`;
  };
  const classRows = ({ name, bytes, createdBy, methods }: ClassReport) => {
    const summary = row(bytes, javaTypeName(name), createdBy === null ? "" : `created by ${link(createdBy)}`);
    return `<details><summary>${summary}</summary>\n${methods.map((each) => methodRow(each, name)).join("\n")}</details>`;
  };
  const packages = packagesOf(report).map(
    ({ name, bytes, classes }) =>
      `<details><summary>${row(bytes, name, "")}</summary>\n${classes.map(classRows).join("\n")}</details>`,
  );
  const largest = largestFirst(report.classes.flatMap(({ methods }) => methods))
    .filter(({ bytes }) => bytes > 0)
    .slice(0, LARGEST_METHODS)
    .map(({ name, bytes }) => `<div class="largest">${bytesOf(bytes)}${link(name)}</div>`);
  const support = `<div class="method">${row(report.supportBytes, "run-time support", "")}</div>`;
  return [
    "<h4>By package</h4>",
    ...packages,
    support,
    "<h4>The largest methods, with what is inlined into them</h4>",
    ...largest,
    ...missingParts(report),
  ].join("\n");
}

function missingParts({ missing = [] }: SizeReport): string[] {
  if (missing.length === 0) return [];
  const parts = missing.map(
    ({ file, line, message, chain }) =>
      `<details><summary>${escapeText(`${file}:${line}: ${message}`)}</summary><pre>${escapeText(chain.join("\n"))}</pre></details>`,
  );
  return ["<h4>Statements that throw, since they need what is missing</h4>", ...parts];
}

function packagesOf({ classes }: SizeReport) {
  const packages = new Map<string, { name: string; bytes: number; classes: ClassReport[] }>();
  for (const each of classes) {
    const name = each.name.slice(0, Math.max(each.name.lastIndexOf("."), 0)) || "(default package)";
    const entry = packages.get(name) ?? { name, bytes: 0, classes: [] };
    entry.bytes += each.bytes;
    entry.classes.push(each);
    packages.set(name, entry);
  }
  return largestFirst([...packages.values()]);
}

function row(bytes: number, name: string, why: string): string {
  return `${bytesOf(bytes)}${escapeText(name)}<span class="why">${why}</span>`;
}

function bytesOf(bytes: number): string {
  return `<span class="bytes">${bytes.toLocaleString("en")}</span>`;
}

function anchor(sectionIndex: number, method: string): string {
  return `${sectionIndex}-${encodeURIComponent(method)}`;
}
