import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { PatternSyntaxException } from "../../java/util/regex/PatternSyntaxException.ts";
import { JsArray } from "../js/JsArray.ts";
import { CharacterSet } from "./CharacterSet.ts";
import { Step } from "./Step.ts";
import { Translation } from "./Translation.ts";

/** The steps of a `Translation`. The first registers hold the start and the end of each group. */
export class Program {
  readonly first: Step;
  readonly groupCount: int;
  registerCount: int;
  private readonly tokens: JsArray<string>;
  private readonly hasReferences: boolean;
  private position: int = 0;
  private groupsRead: int = 0;

  constructor(
    translation: Translation,
    private readonly regex: string,
  ) {
    this.groupCount = translation.names.length();
    this.registerCount = 2 * this.groupCount;
    this.tokens = reads<
      JsArray<string>
    >`(${translation.source} + ")").match(/«.*?»|‹.*?›|\((\?<?.)?|\\\d*.|(\{.*?\}|[*+?])[?+]?|./g)`;
    this.hasReferences = reads<boolean>`${this.tokens}.some((token) => /^\\\d/.test(token))`;
    this.first = this.link(this.readGroup("(?:"), new Step(Step.ACCEPT), true);
  }

  private readGroup(opening: string): Term {
    const term = new Term(opening);
    if (opening === "(") term.group = ++this.groupsRead;
    term.branches.push(JsArray.create<Term>());
    for (let token = this.nextToken(); token !== ")"; token = this.nextToken()) {
      const branch = term.branches.get(term.branches.length() - 1);
      if (token === "|") term.branches.push(JsArray.create<Term>());
      else if (pure<boolean>`/^[{*+?]/.test(${token})`) branch.get(branch.length() - 1).quantify(token);
      else branch.push(token.startsWith("(") ? this.readGroup(token) : new Term(token));
    }
    return term;
  }

  private nextToken(): string {
    return this.tokens.get(this.position++);
  }

  /** The first step of a term that goes on with `next`. A term is free if no loop or lookbehind is around it. */
  private link(term: Term, next: Step, isFree: boolean): Step {
    if (term.token.startsWith("«")) {
      const step = quantified(Step.CHARACTERS, term, next);
      step.set = new CharacterSet(term.inside());
      return step;
    }
    if (!term.isQuantified) return this.linkOnce(term, next, isFree);
    const canBacktrack = term.isPlainGroup() && term.mode !== char("+");
    if (canBacktrack && term.min === 0 && term.max === 1) {
      const once = this.linkOnce(term, next, isFree);
      return term.mode === char("?") ? choice(next, once) : choice(once, next);
    }
    if (canBacktrack && !term.hasOneWay()) return this.linkLoop(term, next, isFree);
    const step = quantified(Step.REPEAT, term, next);
    const end = new Step(Step.ACCEPT);
    if (canBacktrack) step.group = term.group;
    step.body = canBacktrack ? this.linkBranches(term, end, false) : this.linkOnce(term, end, false);
    return step;
  }

  private linkLoop(term: Term, next: Step, isFree: boolean): Step {
    const loop = quantified(Step.LOOP, term, next);
    const entry = quantified(Step.ENTER_LOOP, term, loop);
    loop.register = this.registerCount;
    entry.register = loop.register;
    this.registerCount += 2;
    loop.remembersFailures = isFree && !this.hasReferences && term.max === Integer.MAX_VALUE;
    loop.body = quantified(Step.TURN, term, this.linkOnce(term, loop, false));
    loop.body.register = loop.register;
    return entry;
  }

  private linkOnce(term: Term, next: Step, isFree: boolean): Step {
    if (term.token === "(?:") return this.linkBranches(term, next, isFree);
    const step = new Step(kindOf(term.token));
    step.next = next;
    step.mode = term.token._at(term.token.length() - 1);
    if (step.kind === Step.ANCHOR) {
      step.regExp = writes<unknown>`RegExp(${term.inside()}, "yu")`;
    } else if (step.kind === Step.REFERENCE) {
      step.group = pure<int>`parseInt(${term.inside()})`;
    } else if (step.kind === Step.CLOSE) {
      step.group = term.group;
      step.register = this.registerCount++;
      const open = new Step(Step.OPEN);
      open.register = step.register;
      open.next = this.linkBranches(term, step, isFree);
      return open;
    } else if (term.token.startsWith("(")) {
      step.body = this.linkBranches(term, new Step(Step.ACCEPT), isFree && step.kind !== Step.LOOKBEHIND);
      if (step.kind === Step.LOOKBEHIND) step.max = int(this.reach(term));
    }
    return step;
  }

  private linkBranches(term: Term, next: Step, isFree: boolean): Step {
    let rest: Step | null = null;
    for (let i = term.branches.length() - 1; i >= 0; i--) {
      const branch = term.branches.get(i);
      let first = next;
      for (let j = branch.length() - 1; j >= 0; j--) first = this.link(branch.get(j), first, isFree);
      rest = rest === null ? first : choice(first, rest);
    }
    return rest!;
  }

  /** The most code points that a group's longest branch can match. */
  private reach(group: Term): double {
    let most = 0.0;
    for (let i = 0; i < group.branches.length(); i++) {
      const branch = group.branches.get(i);
      let sum = 0.0;
      for (let j = 0; j < branch.length(); j++) {
        const term = branch.get(j);
        if (term.isPlainGroup() && term.max > 1 && term.mode !== char("+") && !term.hasOneWay())
          throw new PatternSyntaxException("Look-behind group does not have an obvious maximum length", this.regex, -1);
        if (term.token.startsWith("«")) sum += term.max;
        else if (term.isPlainGroup() || term.token === "(?>") sum += this.reach(term) * term.max;
      }
      most = Math.max(most, sum);
    }
    return most;
  }
}

/** An atom with its quantifier. */
class Term {
  readonly branches: JsArray<JsArray<Term>> = JsArray.create();
  group: int = 0;
  isQuantified: boolean = false;
  min: int = 1;
  max: int = 1;
  mode: char = char(" ");

  constructor(readonly token: string) {}

  inside(): string {
    return this.token._slice(1, this.token.length() - 1);
  }

  isPlainGroup(): boolean {
    return this.token === "(" || this.token === "(?:";
  }

  quantify(quantifier: string): void {
    const bounds = reads<unknown>`{ "*": [0, ""], "+": [1, ""], "?": [0, 1] }[${quantifier}[0]] ?? ${quantifier}.slice(1).split("}")[0].split(",")`;
    this.isQuantified = true;
    this.min = reads<int>`+${bounds}[0]`;
    this.max = reads<int>`${bounds}[1] === "" ? 0x7fffffff : +(${bounds}[1] ?? ${bounds}[0])`;
    if (quantifier.length() > 1) this.mode = quantifier._at(quantifier.length() - 1);
  }

  /** Whether a group has neither alternatives nor a range of repetitions. The JVM takes its turns whole. */
  hasOneWay(): boolean {
    const terms = this.branches.get(0);
    // Only `\R` has a set without brackets, and it counts as one atom.
    if (this.branches.length() > 1) return terms.length() > 0 && terms.get(0).token === "«\\r»";
    for (let i = 0; i < terms.length(); i++) {
      const term = terms.get(i);
      if (term.min !== term.max || term.token === "\\X") return false;
      if ((term.isPlainGroup() || term.token === "(?>") && !term.hasOneWay()) return false;
    }
    return true;
  }
}

function kindOf(token: string): int {
  if (token === "(") return Step.CLOSE;
  if (token === "(?>") return Step.REPEAT;
  if (token.startsWith("(")) return token.startsWith("(?<") ? Step.LOOKBEHIND : Step.LOOKAHEAD;
  if (token.startsWith("‹")) return Step.ANCHOR;
  if (token === Translation.PREVIOUS_END) return Step.PREVIOUS_END;
  return token === "\\X" ? Step.GRAPHEME : token === "\\g" ? Step.GRAPHEME_BOUNDARY : Step.REFERENCE;
}

function quantified(kind: int, term: Term, next: Step): Step {
  const step = new Step(kind);
  step.min = term.min;
  step.max = term.max;
  step.mode = term.mode;
  step.next = next;
  return step;
}

function choice(first: Step, second: Step): Step {
  const step = new Step(Step.CHOICE);
  step.body = first;
  step.next = second;
  return step;
}
