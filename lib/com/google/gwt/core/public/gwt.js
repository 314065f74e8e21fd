// For host pages that name their modules in <meta name="gwt:module" content="[path=]module">.
(() => {
  const nonce = document.currentScript?.nonce ?? "";

  function loadModules() {
    for (const meta of [...document.getElementsByTagName("meta")]) {
      if (meta.name !== "gwt:module" || !meta.content || meta.gwtcLoaded) continue;
      meta.gwtcLoaded = true;
      const split = meta.content.lastIndexOf("=");
      const folder = meta.content.slice(0, Math.max(split, 0)).trim();
      const name = meta.content.slice(split + 1).trim();
      const src = `${folder === "" ? "" : folder.replace(/\/?$/, "/")}${name}.nocache.js`;
      document.head.appendChild(Object.assign(document.createElement("script"), { src, nonce, async: false }));
    }
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", loadModules);
  else loadModules();
})();
