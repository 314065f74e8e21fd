/** Serves a module's folder from memory: its bootstrap script, its program, its public and generated files. */
import { LOAD_FRAGMENTS, SHARED } from "../backend/fragments/split.ts";
import type { GeneratedScript } from "../backend/generate.ts";
import type { OpenModule } from "../driver/open-module.ts";
import { strongNameOf } from "../files/digests.ts";
import { type Exchange, isForAnotherOrigin, refuse, send } from "../http/http.ts";
import { bootstrapCall, CLASSIC_SCRIPT } from "../link/bootstrap.ts";
import { fragmentLoader } from "../link/fragment-loader.ts";
import type { Resource } from "../modules/classpath.ts";
import { publicFiles } from "../modules/module-files.ts";
import { decide } from "../modules/permutations.ts";
import { FRAGMENT, withJavaFrames } from "./java-stacks.ts";
import type { Build, Session } from "./session.ts";

const PROGRAM = "gwtc.program.js";

/** One line stands before the code. */
export function programText(script: GeneratedScript | null, define = "document.currentScript.gwtcDefine"): string {
  return `${script?.imports ?? ""}${define}(function($wnd,$doc,$moduleBase){\n${script?.code ?? ""}});\n`;
}

/** As `programText`, for a script with fragments. They are asked for with the same query, to which a retry appends. */
async function splitProgramText({ code, fragments }: GeneratedScript, query: URLSearchParams): Promise<string> {
  const loader = await fragmentLoader(
    fragments.map((_, number) => `gwtc.${number}.program.js?${query}&`),
    "script",
  );
  return `${FORMS.script.define}(${loader},function($wnd,$doc,$moduleBase,${LOAD_FRAGMENTS}){\n${code}}));\n`;
}

/** What the program throws as it starts is announced, whether or not the page has a handler of its own. */
const ANNOUNCE = `(run) => (...values) => {
  try {
    run(...values);
  } catch (detail) {
    dispatchEvent(new CustomEvent("gwtc-start-failure", { detail }));
    throw detail;
  }
}`;

/** A page loads the bootstrap script of the linker `esm` in one way, and that of any other in another. */
const FORMS = {
  script: { start: "", define: "document.currentScript.gwtcDefine", ...CLASSIC_SCRIPT },
  esm: {
    start: "export default ",
    define: "export default ",
    scriptUrl: "import.meta.url",
    nonce: '""',
    load: "async (path) => (await import(new URL(path, import.meta.url).href)).default",
  },
};

export class ModuleSite {
  /** The values that pages have asked for, the latest last. */
  #lastValues: ReadonlyMap<string, string> | null = null;
  #lastScript: GeneratedScript | null = null;
  /** The properties without a provider that a build has turned out to need. */
  readonly #needed = new Set<string>();
  readonly #publicFiles = new WeakMap<OpenModule, Map<string, Resource>>();
  /** It outlives an error in the module's XML, so that the page still loads and shows that. */
  #lastOpened: OpenModule | null = null;
  #lastBuilt: OpenModule | null = null;

  constructor(
    readonly session: Session,
    /** JavaScript that runs before the bootstrap. */
    public preamble: string,
    private readonly onBuild: (build: Build) => void,
    private readonly form: keyof typeof FORMS = "script",
  ) {}

  get opened(): OpenModule | null {
    this.#lastOpened = this.session.opened ?? this.#lastOpened;
    return this.#lastOpened;
  }

  /** The module as it was at the last build that succeeded, with what its generators made. */
  get built(): OpenModule | null {
    return this.#lastBuilt ?? this.opened;
  }

  /** By their paths in the module's folder. */
  get publicFiles(): ReadonlyMap<string, Resource> {
    const { opened } = this;
    if (opened === null) return new Map();
    const files = this.#publicFiles.get(opened) ?? publicFiles(opened.module, opened.classpath);
    this.#publicFiles.set(opened, files);
    return files;
  }

  /** Without values, it builds for the page that asked last, if there was one. */
  async build(values = this.#lastValues): Promise<Build | null> {
    if (values === null) return null;
    this.#lastValues = values;
    const build = await this.session.build(values);
    if (build.script !== null) this.#lastBuilt = build.opened;
    this.#lastScript = build.script ?? this.#lastScript;
    this.onBuild(build);
    return build;
  }

  withJavaFrames(text: string): Promise<string> {
    return withJavaFrames(text, this.#lastScript, 1);
  }

  /** The names of the files in the module's folder that are made for each request. */
  get dynamicFiles(): string[] {
    return [`${this.opened?.module.outputName}.nocache.js`, PROGRAM, `${PROGRAM}.map`];
  }

  /** Whether any page has asked for the program. */
  get hasBuilt(): boolean {
    return this.#lastValues !== null;
  }

  /** What follows the module's folder in a path. Null for a path outside it. */
  nameAt(path: string): string | null {
    const [, folder, name = ""] = /^\/([^/]+)\/(.*)$/s.exec(path) ?? [];
    return folder !== undefined && folder === this.opened?.module.outputName ? name : null;
  }

  /** Undefined when the request is for nothing of the module's. */
  async contentFor({ path, query }: Exchange): Promise<string | Uint8Array | undefined> {
    const [{ opened }, name] = [this, this.nameAt(path)];
    return opened === null || name === null ? undefined : this.#content(opened, name, query);
  }

  /** Refuses a page of another origin that asks for something in the module's folder. */
  turnsAway({ request, path, response }: Exchange): boolean {
    const isForeign = isForAnotherOrigin(request) && this.nameAt(path) !== null;
    if (isForeign)
      refuse(response, 403, "Pages of other origins cannot load this module; put your server behind --proxy.");
    return isForeign;
  }

  /** False when the request is for nothing of the module's. */
  async serve(exchange: Exchange): Promise<boolean> {
    if (this.turnsAway(exchange)) return true;
    const content = await this.contentFor(exchange);
    if (content !== undefined) send(exchange.response, exchange.path, content);
    return content !== undefined;
  }

  async #content(opened: OpenModule, name: string, query: URLSearchParams): Promise<string | Uint8Array | undefined> {
    const { start, define } = FORMS[this.form];
    if (name === `${opened.module.outputName}.nocache.js`)
      return `${this.preamble}\n${start}${await this.#bootstrap(opened)}\n`;
    const number = FRAGMENT.exec(name)?.[1];
    if (number !== undefined) {
      const fragment = (await this.build(new Map(query)))?.script?.fragments[Number(number)];
      return fragment && `${define}(function($wnd,$doc,$moduleBase,${SHARED}){\n${fragment.code}});\n`;
    }
    if (name !== PROGRAM && name !== `${PROGRAM}.map`) {
      return opened.generators.generation.resources.get(name) ?? this.publicFiles.get(name)?.read();
    }
    const { script, assumed } = (await this.build(new Map(query))) ?? { script: null, assumed: [] };
    if (name !== PROGRAM)
      return script?.map ? JSON.stringify({ ...script.map, mappings: `;${script.map.mappings}` }) : undefined;
    const unasked = assumed.filter((property) => !this.#needed.has(property));
    for (const property of unasked) this.#needed.add(property);
    if (unasked.length > 0) return `${programText(null, define)}location.reload();\n`;
    const text = script?.fragments.length ? await splitProgramText(script, query) : programText(script, define);
    // Only the names of packages may be more than ASCII. Encoding megabytes as UTF-8 takes several times as long.
    return Buffer.from(`${text}//# sourceMappingURL=${PROGRAM}.map?${query}\n`, script?.imports ? "utf8" : "latin1");
  }

  async #bootstrap(opened: OpenModule): Promise<string> {
    const module = await this.session.withProviders();
    if (module === null) {
      this.onBuild({ script: null, messages: this.session.messages, assumed: [], opened });
      return "";
    }
    const asked = [...module.properties.values()].filter(
      ({ name, provider }) => provider !== null || this.#needed.has(name),
    );
    const decision = await decide(module.properties, (read) => {
      const values = new URLSearchParams(asked.map(({ name }): [string, string] => [name, read(name)]));
      // The code changes with every edit, so here a permutation is named by its values.
      return `${PROGRAM}?gwtc.name=${strongNameOf(module.name, String(values))}&${values}`;
    });
    const form = FORMS[this.form];
    const load = `(...values) => (${form.load})(...values).then(${ANNOUNCE})`;
    return bootstrapCall(module, decision, { ...form, load }, false);
  }
}
