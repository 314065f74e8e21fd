/**
 * Loads the fragments of one permutation. It defines no global, and needs neither `eval` nor inline script.
 *
 * `paths` are their files, and `fetchCode` takes a URL and gives a promise of the function in that file. `start` runs
 * the first download, and is handed the function that loads fragments by their numbers.
 */
// biome-ignore lint/correctness/noUnusedVariables: the linker appends the call
function withFragments(paths, fetchCode, start) {
  return (wnd, doc, base) => {
    const fragments = paths.map((path) => ({ url: new URL(path, base).href, failures: 0 }));

    function download(fragment) {
      // A browser remembers a module that it could not import, and may have cached a bad answer.
      const url = fragment.url + (fragment.failures ? `?retry=${fragment.failures}` : "");
      fragment.code ??= fetchCode(url)
        .catch(() => null)
        .then((code) => {
          if (code) return code;
          fragment.code = null;
          fragment.failures++;
        });
      return fragment.code;
    }

    /** They download together and run in their order. Gives the URL of the first that did not arrive, if any. */
    async function load(numbers, shared) {
      const wanted = numbers.map((number) => fragments[number]);
      const codes = await Promise.all(wanted.map(download));
      for (const [index, fragment] of wanted.entries()) {
        if (!codes[index]) return fragment.url;
        if (!fragment.hasRun) codes[index](wnd, doc, base, shared);
        fragment.hasRun = true;
      }
    }

    start(wnd, doc, base, load);
  };
}
