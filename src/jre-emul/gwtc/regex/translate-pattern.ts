/** Translates the structure of a Java pattern: alternatives, groups, quantifiers, anchors and references. */
import { Pattern } from "../../java/util/regex/Pattern.ts";
import { escapedSet, literalOf, readClass } from "./character-sets.ts";
import { PatternReader } from "./PatternReader.ts";
import { unicodeSet } from "./properties.ts";
import { Translation } from "./Translation.ts";

const LINE_BREAK: string = "(?:«\\r»«\\n»|«[\\n-\\r\\x85\\u2028\\u2029]»)";

export function translatePattern(regex: string, flags: int): Translation {
  const allFlags = (flags & Pattern.UNICODE_CHARACTER_CLASS) !== 0 ? flags | Pattern.UNICODE_CASE : flags;
  return new Translator(new PatternReader(regex, allFlags)).run();
}

class Translator {
  private readonly result: Translation = new Translation();
  /** Whether the part that was read last can match no characters. */
  private mayBeEmpty: boolean = false;
  /** How many quantifiers with no upper bound have been read. */
  private loopCount: int = 0;
  private isInLookbehind: boolean = false;

  constructor(private readonly reader: PatternReader) {}

  run(): Translation {
    this.result.names.push(null);
    this.result.source = this.alternatives();
    if (this.reader.peek() >= 0) throw this.reader.error("Unmatched closing ')'");
    this.result.flags = this.reader.flags;
    return this.result;
  }

  private groupCount(): int {
    return this.result.names.length();
  }

  private alternatives(): string {
    let source = this.sequence();
    let mayBeEmpty = this.mayBeEmpty;
    while (this.reader.skip("|")) {
      source += `|${this.sequence()}`;
      mayBeEmpty = mayBeEmpty || this.mayBeEmpty;
    }
    this.mayBeEmpty = mayBeEmpty;
    return source;
  }

  private sequence(): string {
    let source = "";
    let mayBeEmpty = true;
    for (let c = this.reader.peek(); c >= 0 && c !== char("|") && c !== char(")"); c = this.reader.peek()) {
      source += this.quantified();
      mayBeEmpty = mayBeEmpty && this.mayBeEmpty;
    }
    this.mayBeEmpty = mayBeEmpty;
    return source;
  }

  private quantified(): string {
    const reader = this.reader;
    const groups = this.groupCount();
    const loops = this.loopCount;
    const isBare = reader.peek() === char("{");
    const atom = this.atom();
    if (atom.isEmpty() && !isBare) return atom;
    const quantifier = this.quantifier();
    if (quantifier === null) return atom;
    const mode = reader.skip("?") ? "?" : reader.skip("+") ? "+" : "";
    if (isBare) return "";
    const isOptional = quantifier === "?" || quantifier === "{0,1}";
    const isGroup = atom.startsWith("(");
    const ownGroups = pure<boolean>`/^\((?!\?)/.test(${atom})` ? 1 : 0;
    // JavaScript clears the groups inside at each turn, refuses a turn that matches nothing, and can take exponential
    // time over a loop in a loop.
    const differs = this.mayBeEmpty || this.groupCount() > groups + ownGroups || this.loopCount > loops;
    if (mode === "+" || atom === LINE_BREAK || (!isOptional && (differs || (isGroup && this.isInLookbehind))))
      this.result.needsBacktracker = true;
    const isEmptyOption = isOptional && this.mayBeEmpty && mode !== "+";
    if (pure<boolean>`/^([*?]|\{0+\D)/.test(${quantifier})`) this.mayBeEmpty = true;
    if (pure<boolean>`/[*+]|,\}/.test(${quantifier})`) this.loopCount++;
    if (isEmptyOption) return mode === "?" ? `(?:|${atom})` : `(?:${atom}|)`;
    return `${atom === LINE_BREAK ? `(?>${atom})` : atom}${quantifier}${mode}`;
  }

  private quantifier(): string | null {
    const reader = this.reader;
    if (reader.peek() !== char("{")) return reader.match(pure<unknown>`/[*+?]/y`);
    const bounds = reader.match(pure<unknown>`/\{(\d+(,\d*)?)?/y`)!;
    if (bounds === "{") throw reader.error("Illegal repetition", 0);
    if (!reader.skip("}")) throw reader.error("Unclosed counted closure", 0);
    if (
      pure<boolean>`(([min, max]) => min > 0x7fffffff || (max ? +max < +min || max > 0x7fffffff : false))(${bounds}.slice(1).split(","))`
    )
      throw reader.error("Illegal repetition range");
    return `${bounds}}`;
  }

  private atom(): string {
    const reader = this.reader;
    this.mayBeEmpty = true;
    if (reader.peek() === char("{")) return "";
    const c = reader.next();
    switch (c) {
      case char("("):
        return this.group();
      case char("\\"):
        return this.escape();
      case char("^"):
        return anchor(reader.has(Pattern.MULTILINE) ? this.lineStart() : "^");
      case char("$"):
        return anchor(this.lineEnd(reader.has(Pattern.MULTILINE)));
      case char("*"):
      case char("+"):
      case char("?"):
        throw reader.error(`Dangling meta character '${char(c)}'`);
      case char("["):
        return this.single(readClass(reader));
      case char("."):
        return this.single(
          reader.has(Pattern.DOTALL)
            ? "[^]"
            : reader.has(Pattern.UNIX_LINES)
              ? "[^\\n]"
              : "[^\\n\\r\\x85\\u2028\\u2029]",
        );
      default:
        return this.single(literalOf(reader, c));
    }
  }

  private single(set: string): string {
    this.mayBeEmpty = false;
    return `«${set}»`;
  }

  private lineStart(): string {
    return this.reader.has(Pattern.UNIX_LINES) ? "(?<![^\\n])(?!$)" : "(?<=^|[\\n\\x85\\u2028\\u2029]|\\r(?!\\n))(?!$)";
  }

  private lineEnd(isAnyLine: boolean): string {
    const end = this.reader.has(Pattern.UNIX_LINES) ? "\\n" : "\\r\\n|(?<!\\r)\\n|[\\r\\x85\\u2028\\u2029]";
    return isAnyLine ? `(?=$|${end})` : `(?=(?:${end})?$)`;
  }

  private escape(): string {
    const reader = this.reader;
    const c = reader.nextRaw();
    if (c >= char("1") && c <= char("9")) return this.numberedReference(c - char("0"));
    switch (c) {
      case char("A"):
        return anchor("^");
      case char("z"):
        return anchor("$");
      case char("Z"):
        return anchor(this.lineEnd(false));
      case char("G"):
        return Translation.PREVIOUS_END;
      case char("b"):
      case char("B"):
        return c === char("b") && reader.skip("{g}")
          ? this.forBacktracker("\\g")
          : anchor(this.wordBoundary(c === char("b")));
      case char("R"):
        this.mayBeEmpty = false;
        return LINE_BREAK;
      case char("X"):
        return this.forBacktracker("\\X");
      case char("k"):
        return this.namedReference();
    }
    const set = escapedSet(reader, c);
    if (set !== null) return this.single(set);
    const literal = reader.escapedCharacter(c);
    return this.single(literalOf(reader, literal));
  }

  private wordBoundary(isWanted: boolean): string {
    if (!this.reader.has(Pattern.UNICODE_CHARACTER_CLASS)) return isWanted ? "\\b" : "\\B";
    const word = unicodeSet("WORD");
    return `(?${isWanted ? "=" : "!"}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  private numberedReference(firstDigit: int): string {
    let group = firstDigit;
    for (
      let digit = this.reader.peek() - char("0");
      digit >= 0 && digit <= 9 && 10 * group + digit < this.groupCount();
      digit = this.reader.peek() - char("0")
    ) {
      group = 10 * group + digit;
      this.reader.next();
    }
    return this.reference(group);
  }

  private namedReference(): string {
    if (!this.reader.skip("<")) throw this.reader.error("\\k is not followed by '<' for named capturing group", 0);
    const name = this.groupName();
    if (this.result.groupNamed(name) < 0) throw this.reader.error(`named capturing group <${name}> does not exist`);
    return this.reference(this.result.groupNamed(name));
  }

  private reference(group: int): string {
    if (this.isInLookbehind) throw this.reader.error("Look-behind group does not have an obvious maximum length");
    const folding = !this.reader.has(Pattern.CASE_INSENSITIVE)
      ? "="
      : this.reader.has(Pattern.UNICODE_CASE)
        ? "u"
        : "i";
    return this.forBacktracker(`\\${group}${folding}`);
  }

  private forBacktracker(source: string): string {
    this.result.needsBacktracker = true;
    return source;
  }

  private groupName(): string {
    const name = this.reader.match(pure<unknown>`/[a-z][a-z\d]*/iy`);
    if (name === null) throw this.reader.error("capturing group name does not start with a Latin letter", 0);
    if (!this.reader.skip(">")) throw this.reader.error("named capturing group is missing trailing '>'", 0);
    return name;
  }

  private group(): string {
    const reader = this.reader;
    const flags = reader.flags;
    if (!reader.skip("?")) return this.capture(null);
    const look = reader.match(pure<unknown>`/<?[=!]/y`);
    if (look !== null) return this.lookaround(look);
    if (reader.skip("<")) return this.capture(this.groupName());
    if (reader.skip(">")) return this.forBacktracker(`(?>${this.body(flags)})`);
    this.inlineFlags();
    if (reader.skip(")")) return "";
    if (!reader.skip(":")) throw reader.error("Unknown inline modifier", 0);
    return `(?:${this.body(flags)})`;
  }

  private inlineFlags(): void {
    let turnsOn = true;
    for (const letter of this.reader.match(pure<unknown>`/[dixmsuU]*(-[dixmsuU]*)?/y`)!.toCharArray()) {
      if (letter === char("-")) {
        turnsOn = false;
        continue;
      }
      const flag =
        letter === char("U")
          ? Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE
          : 1 << "dixm_su".indexOf$char(letter);
      this.reader.flags = turnsOn ? this.reader.flags | flag : this.reader.flags & ~flag;
    }
  }

  private capture(name: string | null): string {
    if (name !== null && this.result.groupNamed(name) >= 0)
      throw this.reader.error(`Named capturing group <${name}> is already defined`);
    this.result.names.push(name);
    return `(${this.body(this.reader.flags)})`;
  }

  private lookaround(kind: string): string {
    const wasInLookbehind = this.isInLookbehind;
    const groups = this.groupCount();
    this.isInLookbehind = kind.startsWith("<");
    const source = `(?${kind}${this.body(this.reader.flags)})`;
    this.isInLookbehind = wasInLookbehind;
    this.mayBeEmpty = true;
    // The JVM matches a lookbehind forwards, and keeps what a lookaround captured when it backtracks past it.
    return this.groupCount() > groups ? this.forBacktracker(source) : source;
  }

  /** Reads up to a group's closing parenthesis, where its flags end too. */
  private body(outerFlags: int): string {
    const source = this.alternatives();
    if (!this.reader.skip(")")) throw this.reader.error("Unclosed group", 0);
    this.reader.flags = outerFlags;
    return source;
  }
}

function anchor(source: string): string {
  return `‹${source}›`;
}
