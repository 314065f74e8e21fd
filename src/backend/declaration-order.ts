/**
 * Puts declarations that have much in common next to each other, since gzip finds a repeat only within 32 KB, and
 * spends less on a near one. It goes from each to the one that shares the most rare phrases with the last few.
 */
import type * as es from "estree";

/** Statements that stay together. */
export interface Declaration {
  readonly statements: readonly es.Statement[];
  /** What must be declared before it. That comes earlier in the list. */
  readonly after?: Declaration | undefined;
}

/** A phrase is four tokens in a row, so each shifts the hash by a quarter of its bits. */
const BITS_PER_TOKEN = 8;
/** One phrase in so many is looked at. */
const SAMPLE = 2;
/** To look at all of more declarations that have a phrase would take quadratic time. */
const MOST_SHARING = 128;
/** Of those, so many on each side count. In a very large program few phrases are rare, and the order would go by names alone. */
const NEIGHBORS = 8;
/** What is left of a likeness with each declaration that comes between. */
const FADING = 0.8;
const REMEMBERED = 12;

/** The names must have their text. */
export function orderBySimilarity(declarations: readonly Declaration[]): es.Statement[] {
  const sharing = new Map<number, Entry[]>();
  const entries = new Map<Declaration, Entry>();
  for (const declaration of declarations) {
    const entry: Entry = {
      declaration,
      groups: [],
      places: [],
      bulk: 1,
      followers: [],
      state: "ready",
      score: 0,
      scoredAt: -Infinity,
    };
    const before = declaration.after && entries.get(declaration.after);
    if (before?.followers.push(entry)) entry.state = "waiting";
    entries.set(declaration, entry);
    forEachPhrase(declaration.statements, (phrase) => {
      let group = sharing.get(phrase);
      if (group === undefined) {
        group = [];
        sharing.set(phrase, group);
      } else if (group[group.length - 1] === entry) return;
      entry.places.push(group.push(entry) - 1);
      entry.groups.push(group);
    });
    entry.bulk = (entry.groups.length + 4) ** 0.4;
  }
  const ordered: es.Statement[] = [];
  const trail = new Trail();
  for (const first of entries.values()) {
    for (let next: Entry | null = first; next?.state === "ready"; next = trail.mostAlike()) {
      ordered.push(...next.declaration.statements);
      trail.place(next);
    }
  }
  return ordered;
}

interface Entry {
  readonly declaration: Declaration;
  /** For each of its phrases, all that have it. */
  readonly groups: Entry[][];
  /** Where it stands in each of them. */
  readonly places: number[];
  /** Its score counts for so much less, or the long ones would always win. */
  bulk: number;
  readonly followers: Entry[];
  state: "waiting" | "ready" | "placed";
  /** Its likeness to those that were placed up to the step `scoredAt`. */
  score: number;
  scoredAt: number;
}

class Trail {
  #step = 0;
  readonly #candidates: Entry[] = [];

  place(entry: Entry): void {
    const step = ++this.#step;
    entry.state = "placed";
    for (const follower of entry.followers) follower.state = "ready";
    let kept = 0;
    for (const each of this.#candidates) {
      if (each.state === "placed" || step - each.scoredAt > REMEMBERED) continue;
      each.score *= FADING;
      this.#candidates[kept++] = each;
    }
    this.#candidates.length = kept;
    for (const [index, group] of entry.groups.entries()) {
      const weight = 1 / Math.sqrt(group.length);
      const place = entry.places[index] as number;
      const near =
        group.length > MOST_SHARING ? group.slice(Math.max(0, place - NEIGHBORS), place + NEIGHBORS + 1) : group;
      for (const other of near) {
        if (other.state === "placed") continue;
        if (step - other.scoredAt > REMEMBERED) {
          other.score = 0;
          this.#candidates.push(other);
        }
        other.score += weight;
        other.scoredAt = step;
      }
    }
  }

  mostAlike(): Entry | null {
    let best: Entry | null = null;
    let highest = 0;
    for (const each of this.#candidates) {
      const likeness = each.score / each.bulk;
      if (each.state !== "ready" || likeness <= highest) continue;
      best = each;
      highest = likeness;
    }
    return best;
  }
}

function forEachPhrase(statements: readonly es.Statement[], note: (phrase: number) => void): void {
  let phrase = 0;
  const token = (text: string, start = 0, end = text.length) => {
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash + text.charCodeAt(index), 0x9e3779b1);
    phrase = (phrase << BITS_PER_TOKEN) ^ hash ^ (hash >>> 15);
    const mixed = Math.imul(phrase, 0x85ebca6b) >>> 2;
    if ((mixed >>> 20) % SAMPLE === 0) note(mixed);
  };
  const words = (text: string) => {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      if (text.charCodeAt(index) >= 48) continue;
      token(text, start, index);
      start = index;
    }
    token(text, start);
  };
  const visit = (node: es.Node): void => {
    const { type } = node;
    if (type === "Identifier") token(node.name);
    else if (type === "Literal") words(String(node.value));
    else if (type === "MemberExpression") {
      visit(node.object);
      visit(node.property);
    } else if (type === "ExpressionStatement") visit(node.expression);
    else if (type === "CallExpression") {
      token(type, 0, 3);
      visit(node.callee);
      for (const each of node.arguments) visit(each);
    } else if (type === "BinaryExpression" || type === "AssignmentExpression" || type === "LogicalExpression") {
      token(node.operator);
      visit(node.left);
      visit(node.right);
    } else {
      if ("operator" in node) token(node.operator);
      else token(type, 0, 3);
      for (const key in node) {
        const part: unknown = node[key as keyof es.Node];
        if (Array.isArray(part)) {
          for (const each of part) if (each !== null) visit(each);
        } else if (typeof part === "object" && part !== null && "type" in part) visit(part as es.Node);
      }
    }
  };
  statements.forEach(visit);
}
