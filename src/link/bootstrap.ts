/** Fills in `lib/linkers/bootstrap.js` for one module. Whatever the user wrote goes in as data, except the providers. */

import { readFileSync } from "node:fs";
import { installedPath } from "../installation/installation.ts";
import type { PackagedModule } from "../modules/module.ts";
import type { Decision } from "../modules/permutations.ts";
import { unicodeEscape } from "../text/unicode-escape.ts";

export interface BootstrapParts {
  /** Expressions that stand for the last three parameters of `bootstrap`. */
  readonly scriptUrl: string;
  readonly nonce: string;
  readonly load: string;
  /** It may go through a bundler, or run where there is no page. */
  readonly isPortable?: boolean;
  /** Nothing can take its promise, so a failure is thrown where `window.onerror` hears it. */
  readonly throwsFailure?: boolean;
}

/** All that the bootstrap needs of a document. A program that needs more fails. */
const NO_PAGE = `{ getElementsByTagName: () => [], createElement() { throw new Error("there is no page here"); } }`;

/** In the form by which a bundler finds a file. */
function urlsOf(paths: readonly string[]): string {
  const isRelative = (path: string) => !/^(?:\/|[a-z][\w+.-]*:)/i.test(path);
  return `[${paths.map((path) => (isRelative(path) ? `new URL(${JSON.stringify(`./${path}`)}, import.meta.url).href` : JSON.stringify(path)))}]`;
}

/** For a bootstrap that a plain `script` element loads, and that loads its permutation by another. */
export const CLASSIC_SCRIPT: BootstrapParts = {
  scriptUrl: "document.currentScript.src || document.baseURI",
  nonce: "document.currentScript.nonce",
  load: '(path, loadByElement) => loadByElement("script", path)',
  throwsFailure: true,
};

/** An expression that starts the module, and whose value is a promise. It is all ASCII, so no charset can spoil it. */
export async function bootstrapCall(
  module: PackagedModule,
  decision: Decision<string | number>,
  parts: BootstrapParts,
  minify: boolean,
): Promise<string> {
  const properties = decision.kind === "result" ? [] : [...module.properties.values()];
  const asked = new Set<string>();
  const encode = (node: Decision<string | number>): unknown => {
    if (node.kind === "result") return node.result;
    asked.add(node.property.name);
    const index = properties.findIndex(({ name }) => name === node.property.name);
    return [index, ...[...node.branches].map(([value, branch]) => [value, encode(branch)])];
  };
  const data = {
    name: module.outputName,
    scripts: module.scripts,
    stylesheets: module.stylesheets,
    decision: encode(decision),
  };
  const descriptions = properties.map((property) => {
    const { name, fallback } = property;
    // As in GWT, this comment stands for the fallback. A value is a name, so it cannot end the string around it.
    const body = asked.has(name)
      ? property.provider?.text.replaceAll("/*-FALLBACK-*/", () => fallback ?? "")
      : undefined;
    const facts = JSON.stringify({
      name,
      values: [
        ...new Set([property.selected ?? property.values, ...property.restrictions.map(({ values }) => values)].flat()),
      ],
      fallback: fallback ?? undefined,
    });
    return `{ ${facts.slice(1, -1)}, provider: ${body === undefined ? "null" : `function () {${body}\n}`} }`;
  });
  const providers = `(__gwt_getMetaProperty, __gwt_isKnownPropertyValue, $wnd, $doc) => [${descriptions.join(",\n")}]`;
  const { scripts, stylesheets, ...others } = data;
  const fields = parts.isPortable
    ? `${JSON.stringify(others).slice(1, -1)}, scripts: ${urlsOf(scripts)}, stylesheets: document.head ? ${urlsOf(stylesheets)} : []`
    : JSON.stringify(data).slice(1, -1);
  const configuration = `{ ${fields}, properties: ${providers} }`;
  const template = (name: string) => `(${readFileSync(installedPath(`lib/linkers/${name}.js`), "utf8")})`;
  const scriptUrl = module.isGwt2
    ? `${template("base-url")}(${JSON.stringify(data.name)}, ${parts.scriptUrl})`
    : parts.scriptUrl;
  const call = `${template("bootstrap")}(${configuration}, ${scriptUrl}, ${parts.nonce}, ${parts.load})`;
  const source = parts.isPortable
    ? `((window, document) => ${call})(globalThis, globalThis.document ?? ${NO_PAGE});`
    : `${call}${parts.throwsFailure ? ".catch((error) => setTimeout(() => { throw error; }))" : ""};`;

  const { transform } = await import("esbuild");
  // Providers keep their syntax, as translating it would put esbuild's helpers before the expression. Ours stays ES2020.
  const supported = { "logical-assignment": false };
  const { code } = await transform(source, { minify, supported, legalComments: "none", logLevel: "silent" });
  // esbuild leaves regular expressions as they are.
  return code.trim().replace(/[^\0-\x7f]/g, unicodeEscape);
}
