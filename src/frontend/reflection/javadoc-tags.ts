/** Reads the block tags of a Javadoc comment, which is given with its delimiters. */

export function tagsOf(doc: string): { readonly name: string; readonly words: readonly string[] }[] {
  if (!doc.startsWith("/**")) return [];
  const text = doc.slice(3, -2).replace(/^[ \t]*\*+/gm, "");
  const blocks = text.split(/^[ \t]*@/m).slice(1);
  return blocks.map((block) => {
    const [name = "", ...words] = block.trim().split(/\s+/);
    return { name, words };
  });
}
