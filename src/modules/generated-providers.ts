/** The property providers that GWT's modules name by a generator's class. */
import type { Provider, Setting } from "./module.ts";
import { splitList } from "./split-list.ts";

type ProviderGenerator = (
  configuration: ReadonlyMap<string, Setting>,
  warn: (setting: string, message: string) => void,
) => Pick<Provider, "text" | "gives">;

/** All that a browser of today can be. */
export const USER_AGENTS: readonly string[] = ["gecko1_8", "safari"];

/** A JavaScript expression. Every WebKit and Blink browser also says "like Gecko". */
export const USER_AGENT = '/webkit/i.test(navigator.userAgent) ? "safari" : "gecko1_8"';

const locale: ProviderGenerator = (configuration, warn) => {
  const setting = (name: string) => configuration.get(`locale.${name}`)?.values[0] ?? "";
  const isOn = (name: string) => /^(y|yes|true|on)$/i.test(setting(name));
  const [parameter, cookie] = [setting("queryparam"), setting("cookie")];
  // Each is an expression, or false where the module has turned that source off.
  const sources = new Map([
    ["queryparam", parameter !== "" && `new URLSearchParams(location.search).get(${JSON.stringify(parameter)})`],
    ["cookie", cookie !== "" && `cookie(${JSON.stringify(`${cookie}=`)})`],
    ["meta", isOn("usemeta") && '__gwt_getMetaProperty("locale")'],
    ["useragent", isOn("useragent") && "browserLocale()"],
  ]);
  const order = splitList(setting("searchorder") || "queryparam,cookie,meta,useragent");
  for (const name of order.filter((candidate) => !sources.has(candidate)))
    warn("locale.searchorder", `a locale cannot come from "${name}", only from ${[...sources.keys()].join(", ")}`);
  const asked = [...order.flatMap((name) => sources.get(name) || []), "$wnd.__gwt_Locale", "fallback"];
  // Code for the runtime locales reads `__gwt_Locale`, which is not cut down to a compiled one.
  const text = `
    const fallback = "/*-FALLBACK-*/" || "default";
    const cookie = (start) => $doc.cookie.split(/; */).find((pair) => pair.startsWith(start))?.slice(start.length);
    const browserLocale = () =>
      navigator.language.split(/[-_]/).map((part, index) => (index === 1 ? part.toUpperCase() : part)).join("_");
    const parts = ($wnd.__gwt_Locale = ${asked.join(" || ")}).split("_");
    while (parts.length > 0 && !__gwt_isKnownPropertyValue("locale", parts.join("_"))) parts.pop();
    return parts.join("_") || fallback;`;
  return { text, gives: null };
};

export const PROVIDER_GENERATORS: ReadonlyMap<string, ProviderGenerator> = new Map([
  [
    "com.google.gwt.useragent.rebind.UserAgentPropertyGenerator",
    () => ({ text: `return ${USER_AGENT};`, gives: USER_AGENTS }),
  ],
  ["com.google.gwt.i18n.linker.LocalePropertyProviderGenerator", locale],
]);
