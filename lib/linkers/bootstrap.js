/**
 * Starts a module in a page: picks its permutation, loads that with the module's scripts and stylesheets, and runs it
 * once the DOM is ready. It defines no global, and needs neither `eval` nor inline script.
 *
 * The linker supplies `module`: its `name`, `scripts` and `stylesheets`; `properties`, a function that gives the name,
 * known values, fallback and provider of each; and `decision`, which is a permutation or
 * `[property's index, [value, decision]...]`.
 * `load` takes a permutation, and gives a promise of the function that runs it.
 */
// biome-ignore lint/correctness/noUnusedVariables: the linker appends the call
function bootstrap(module, scriptUrl, nonce, load) {
  const base = new URL(".", scriptUrl).href;
  const parent = document.head || document.documentElement;
  const domReady = new Promise((resolve) => {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
    else resolve();
  });

  /** A `meta` element applies to every module, or to the one named before `::`. */
  function metaContents(name) {
    return [...document.getElementsByTagName("meta")]
      .filter((meta) => meta.name === name || meta.name === `${module.name}::${name}`)
      .map((meta) => meta.content);
  }

  function metaProperty(name) {
    const settings = metaContents("gwt:property").map((content) => /^([^=]*)=?(.*)$/s.exec(content));
    const setting = settings.reverse().find((match) => match[1].trim() === name);
    return setting ? setting[2].trim() : null;
  }

  /** The function that a `meta` element names, or spells out. */
  function pageHandler(name) {
    const content = metaContents(name).pop()?.trim();
    if (!content) return null;
    try {
      const handler = /^[\w$.]+$/.test(content)
        ? content.split(".").reduce((holder, key) => holder[key], window)
        : new Function(`return ${content}`)();
      if (typeof handler === "function") return handler;
    } catch {
      // Reported below.
    }
    console.error(`${module.name}: the ${name} "${content}" is not a function`);
    return null;
  }

  /** Null when the page's handler has dealt with a value that has no permutation. */
  function choosePermutation() {
    const isKnown = (name, value) => properties.some((known) => known.name === name && known.values.includes(value));
    const properties = module.properties(metaProperty, isKnown, window, document);
    let decision = module.decision;
    while (Array.isArray(decision)) {
      const [index, ...branches] = decision;
      const { name, provider, fallback } = properties[index];
      const value = provider ? provider() : metaProperty(name);
      const branchOf = (wanted) => branches.find(([compiled]) => wanted != null && compiled === String(wanted));
      const branch = branchOf(value) || branchOf(fallback);
      if (!branch) {
        const allowed = branches.map(([compiled]) => compiled);
        const handler = pageHandler("gwt:onPropertyErrorFn");
        if (!handler)
          throw new Error(`${module.name}: the property ${name} is ${value}, not one of ${allowed.join(", ")}`);
        handler(name, allowed, value);
        return null;
      }
      decision = branch[1];
    }
    return decision;
  }

  /** Adds an element that loads a file. The promise tells whether it did. */
  function inject(tag, attributes) {
    const element = Object.assign(document.createElement(tag), attributes, nonce ? { nonce } : {});
    element.gwtcLoaded = new Promise((resolve) => {
      element.onload = () => resolve(true);
      element.onerror = () => resolve(false);
    });
    (tag === "iframe" ? document.documentElement : parent).appendChild(element);
    return element.gwtcLoaded;
  }

  /** What another module on the page has already asked for is not loaded again. */
  function injectOnce(tag, key, path, attributes) {
    const url = new URL(path, base).href;
    const earlier = [...document.getElementsByTagName(tag)].find(
      (element) => element.gwtcLoaded && element[key] === url,
    );
    return earlier ? earlier.gwtcLoaded : inject(tag, { ...attributes, [key]: url });
  }

  function failedToLoad(path) {
    throw new Error(`${module.name}: cannot load ${new URL(path, base).href}`);
  }

  /** The file hands its function to the element that loads it. */
  async function loadByElement(tag, path) {
    let run;
    const gwtcDefine = (defined) => {
      run = defined;
    };
    // A page in UTF-16 would have its scripts read so too.
    const own = tag === "iframe" ? { hidden: true, tabIndex: -1 } : { charset: "utf-8" };
    await inject(tag, { ...own, gwtcDefine, src: new URL(path, base).href });
    return run || failedToLoad(path);
  }

  async function loadPermutation() {
    // A provider may read anything in the page.
    if (Array.isArray(module.decision)) await domReady;
    const permutation = choosePermutation();
    if (permutation === null) return null;
    // For `GWT.getPermutationStrongName()`. A script cannot hold the hash of its own text.
    document[Symbol.for(base + module.name)] = /[\dA-F]{32}/.exec(permutation)?.[0];
    return load(permutation, loadByElement);
  }

  async function start() {
    // A module can run without its styles, but not without its scripts.
    const stylesheets = module.stylesheets.map((path) => injectOnce("link", "href", path, { rel: "stylesheet" }));
    const scripts = module.scripts.map(
      async (path) => (await injectOnce("script", "src", path, { async: false })) || failedToLoad(path),
    );
    try {
      const [run] = await Promise.all([loadPermutation(), domReady, ...stylesheets, ...scripts]);
      if (run) run(window, document, base);
    } catch (error) {
      await domReady;
      const handler = pageHandler("gwt:onLoadErrorFn");
      if (!handler) throw error;
      handler(module.name, error);
    }
  }

  return start();
}
