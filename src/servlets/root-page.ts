/** What an application shows at its root when it has no welcome file. */
import { escapeText } from "../text/markup.ts";

function urlOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** The URLs, from the root, of the pages at the top of the web folder and of the module's folder. */
export function hostPages(moduleFolder: string, files: Iterable<string>): string[] {
  const pages = [...files].filter((path) => {
    const name = path.startsWith(`${moduleFolder}/`) ? path.slice(moduleFolder.length + 1) : path;
    return /^[^/]+\.(?:html?|jsp)$/.test(name) && !/^history\.html$|\.cache\.html$/.test(name);
  });
  return pages.sort((a, b) => Number(a.includes("/")) - Number(b.includes("/")) || (a < b ? -1 : 1)).map(urlOf);
}

/** The page to which the root leads. Undefined when there is none, or a choice. */
export function mainPage(pages: readonly string[]): string | undefined {
  return pages.length === 1 ? pages[0] : pages.find((page) => /(?:^|\/)index\.\w+$/.test(page));
}

/** It leads to the main page, with its query, or lists the pages. Where there are none, it loads the module itself. */
export function rootPage(moduleFolder: string, pages: readonly string[], isEsm: boolean): string {
  const head = `<!doctype html><meta charset="utf-8"><title>${escapeText(moduleFolder)}</title>`;
  if (pages.length === 0) {
    const script = urlOf(`${moduleFolder}/${moduleFolder}.nocache.js`);
    return `${head}<body><script${isEsm ? ' type="module"' : ""} src="${script}"></script>\n`;
  }
  const main = mainPage(pages);
  const links = (main === undefined ? pages : [main]).map(
    (page) => `<p><a href="${page}">${escapeText(decodeURIComponent(page))}</a>`,
  );
  const script = "<script>location.replace(document.links[0].href + location.search + location.hash)</script>";
  return `${head}${links.join("")}${main === undefined ? "" : script}\n`;
}
