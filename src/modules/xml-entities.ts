/** Expands the entities that a document's own DOCTYPE declares as text. Nothing is fetched, and the total is capped. */

const MAX_CHARACTERS = 1_000_000;
/** Comments and CDATA sections are matched so that what they hold is not. */
const DECLARATION =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:]]>|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/gs;
const PREDEFINED: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

export class EntityError extends Error {
  constructor(
    readonly reference: string,
    cause: string,
  ) {
    super(`the entity ${reference} ${cause}`);
  }
}

/** The function takes a reference such as `&name;`. It gives null for one that is not declared. */
export function entityResolver(document: string): (reference: string) => string | null {
  const declared = new Map<string, string | null>();
  for (const [, name, one, other] of document.matchAll(DECLARATION)) {
    if (name !== undefined && !Object.hasOwn(PREDEFINED, name) && !declared.has(`&${name};`))
      declared.set(`&${name};`, one ?? other ?? null);
  }
  let characters = 0;
  return (outermost) => {
    const open = new Set<string>();
    const expand = (reference: string): string => {
      const text = declared.get(reference);
      if (text === undefined)
        return characterOf(reference.slice(1, -1)) ?? fail(`uses ${reference}, which is not declared`);
      if (text === null) fail("stands for another file, which gwtc never reads");
      if (text.includes("<")) fail("holds markup, and gwtc expands only text");
      if (open.has(reference)) fail("is defined by itself");
      if (open.size >= 100) fail("nests more than 100 entities");
      characters += text.length;
      if (characters > MAX_CHARACTERS) fail("makes this file's entities expand to more than 1,000,000 characters");
      open.add(reference);
      const expanded = text.replace(/&[^&;\s]+;/g, expand);
      open.delete(reference);
      return expanded;
    };
    function fail(cause: string): never {
      throw new EntityError(outermost, cause);
    }
    return declared.has(outermost) ? expand(outermost) : null;
  };
}

function characterOf(name: string): string | null {
  if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name] ?? null;
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : null;
}
