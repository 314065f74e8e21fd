// A hook of Node's module loader: the files that a generator imports are read anew whenever it is. Packages are kept.
export async function resolve(specifier, context, nextResolve) {
  const resolved = await nextResolve(specifier, context);
  const [mark] = /#gwtc-\d+$/.exec(context.parentURL ?? "") ?? [];
  const isOwnFile = resolved.url.startsWith("file:") && !resolved.url.includes("/node_modules/");
  return mark && isOwnFile ? { ...resolved, url: resolved.url + mark } : resolved;
}
