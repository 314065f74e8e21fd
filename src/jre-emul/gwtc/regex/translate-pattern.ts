/** Translates the structure of a Java pattern: alternatives, groups, quantifiers, anchors and references. */
import { Double } from "../../java/lang/Double.ts";
import { Pattern } from "../../java/util/regex/Pattern.ts";
import { JsArray } from "../js/JsArray.ts";
import { escapedSet, rangeOf, readClass } from "./character-sets.ts";
import { PatternReader } from "./PatternReader.ts";
import { unicodeSet } from "./properties.ts";
import { Translation } from "./Translation.ts";

export function translatePattern(regex: string, flags: int): Translation {
  const allFlags = (flags & Pattern.UNICODE_CHARACTER_CLASS) !== 0 ? flags | Pattern.UNICODE_CASE : flags;
  const first = new Translator(new PatternReader(regex, allFlags), null);
  first.run();
  // A reference needs to know about its group, which may come later.
  return first.hasReferences ? new Translator(new PatternReader(regex, allFlags), first).run() : first.result;
}

class Group {
  mayBeEmpty: boolean = false;
  mayBeSkipped: boolean = false;
}

class Translator {
  readonly result: Translation = new Translation();
  hasReferences: boolean = false;
  private readonly groups: JsArray<Group> = JsArray.create();
  private slotCount: int = 0;
  /** Whether the part that was read last can match no characters. */
  private mayBeEmpty: boolean = false;
  private lookbehinds: int = 0;
  private heedsCase: boolean = false;

  constructor(
    private readonly reader: PatternReader,
    private readonly earlier: Translator | null,
  ) {}

  run(): Translation {
    this.openGroup(null);
    this.result.source = this.alternatives();
    if (this.reader.peek() >= 0) throw this.reader.error("Unmatched closing ')'");
    if (this.result.ignoresCase && this.heedsCase)
      throw this.reader.unsupported("A reference that ignores case in a pattern that heeds it");
    this.result.flags = this.reader.flags;
    return this.result;
  }

  private alternatives(): string {
    const firstGroup = this.groups.length();
    let source = this.sequence();
    let mayBeEmpty = this.mayBeEmpty;
    while (this.reader.skip("|")) {
      source += `|${this.sequence()}`;
      mayBeEmpty = mayBeEmpty || this.mayBeEmpty;
      this.markSkippable(firstGroup);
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
    const firstGroup = this.groups.length();
    const start = reader.position;
    const flags = reader.flags;
    const slots = this.slotCount;
    let atom = this.atom();
    const quantifier = this.quantifier();
    if (quantifier === null) return atom;
    const mode = reader.skip("?") ? "?" : reader.skip("+") ? "+" : "";
    if (mode === "+") {
      // The atomic group takes the number before those inside it, so read them again.
      const end = reader.position;
      reader.position = start;
      reader.flags = flags;
      this.slotCount = slots + 1;
      this.groups.truncate(firstGroup);
      this.result.slots.truncate(firstGroup);
      this.result.names.truncate(firstGroup);
      atom = this.atom();
      reader.position = end;
    }
    // JavaScript's `?` refuses a repetition that matches nothing, and so loses its groups. An alternative does not.
    let source = `(?:${atom})${quantifier}${mode === "?" ? mode : ""}`;
    if (quantifier === "?" && this.mayBeEmpty) source = mode === "?" ? `(?:|${atom})` : `(?:${atom}|)`;
    if (pure<boolean>`/^([*?]|\{0+\D)/.test(${quantifier})`) {
      this.markSkippable(firstGroup);
      this.mayBeEmpty = true;
    }
    return mode === "+" ? this.atomic(source, slots + 1) : source;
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
        return reader.has(Pattern.MULTILINE) ? this.lineStart() : "^";
      case char("$"):
        return this.lineEnd(reader.has(Pattern.MULTILINE));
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
        return this.single(`[${rangeOf(reader, c, c)}]`);
    }
  }

  private single(set: string): string {
    this.mayBeEmpty = false;
    if (!this.reader.has(Pattern.CASE_INSENSITIVE) && pure<boolean>`/^\[\^?[a-z]/i.test(${set})`) this.heedsCase = true;
    return set;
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
        return "^";
      case char("z"):
        return "$";
      case char("Z"):
        return this.lineEnd(false);
      case char("G"):
        return Translation.PREVIOUS_END;
      case char("b"):
      case char("B"):
        return this.wordBoundary(c === char("b"));
      case char("R"):
        return this.single("(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])");
      case char("X"):
        throw reader.unsupported("A grapheme cluster");
      case char("k"):
        return this.namedReference();
    }
    const set = escapedSet(reader, c);
    if (set !== null) return this.single(set);
    const literal = reader.escapedCharacter(c);
    return this.single(`[${rangeOf(reader, literal, literal)}]`);
  }

  private wordBoundary(isWanted: boolean): string {
    if (this.reader.skip("{g}")) throw this.reader.unsupported("A grapheme boundary");
    if (!this.reader.has(Pattern.UNICODE_CHARACTER_CLASS)) return isWanted ? "\\b" : "\\B";
    const word = unicodeSet("WORD");
    return `(?${isWanted ? "=" : "!"}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  private numberedReference(firstDigit: int): string {
    let group = firstDigit;
    for (
      let digit = this.reader.peek() - char("0");
      digit >= 0 && digit <= 9 && 10 * group + digit < this.groups.length();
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

  private reference(number: int): string {
    this.hasReferences = true;
    if (this.reader.has(Pattern.CASE_INSENSITIVE)) this.result.ignoresCase = true;
    if (this.earlier === null || number >= this.earlier.groups.length()) return "(?!)";
    const group = this.earlier.groups.get(number);
    const reference = `(?:\\${this.earlier.result.slotOf(number)})`;
    // A reference to a group that took no part fails in Java. In JavaScript it matches even at the end of the text.
    const isDoubtful = group.mayBeSkipped || number >= this.groups.length();
    return isDoubtful && !group.mayBeEmpty ? `(?=[^]*$(?!${reference}))${reference}` : reference;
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
    if (reader.skip(">")) {
      const slot = ++this.slotCount;
      return this.atomic(this.body(flags), slot);
    }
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
    this.slotCount++;
    const group = this.openGroup(name);
    const source = this.body(this.reader.flags);
    group.mayBeEmpty = this.mayBeEmpty;
    return `(${source})`;
  }

  private openGroup(name: string | null): Group {
    const group = new Group();
    this.groups.push(group);
    this.result.slots.push(Double.valueOf(this.slotCount));
    this.result.names.push(name);
    return group;
  }

  private lookaround(kind: string): string {
    const depth = this.lookbehinds;
    const firstGroup = this.groups.length();
    this.lookbehinds = kind.startsWith("<") ? depth + 1 : 0;
    const source = this.body(this.reader.flags);
    this.lookbehinds = depth;
    this.mayBeEmpty = true;
    if (kind.endsWith("!")) this.markSkippable(firstGroup);
    return `(?${kind}${source})`;
  }

  /** Reads up to a group's closing parenthesis, where its flags end too. */
  private body(outerFlags: int): string {
    const source = this.alternatives();
    if (!this.reader.skip(")")) throw this.reader.error("Unclosed group", 0);
    this.reader.flags = outerFlags;
    return source;
  }

  /** An engine never backtracks into a lookahead. */
  private atomic(source: string, slot: int): string {
    if (this.lookbehinds > 0) throw this.reader.unsupported("An atomic group in a lookbehind");
    return `(?:(?=(${source}))\\${slot})`;
  }

  private markSkippable(firstGroup: int): void {
    for (let i = firstGroup; i < this.groups.length(); i++) this.groups.get(i).mayBeSkipped = true;
  }
}
