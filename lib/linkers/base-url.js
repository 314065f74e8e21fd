/** GWT 2 lets a page say where a module's files are, with the property `baseUrl` in a `meta` element. */
// biome-ignore lint/correctness/noUnusedVariables: the linker appends the call
function baseUrl(moduleName, scriptUrl) {
  const written = [...document.getElementsByTagName("meta")]
    .filter(({ name }) => name === "gwt:property" || name === `${moduleName}::gwt:property`)
    .map(({ content }) => /^baseUrl=(.*)/.exec(content)?.[1])
    .filter(Boolean)
    .pop();
  return written ? new URL(written.replace(/\/?$/, "/"), document.baseURI).href : scriptUrl;
}
