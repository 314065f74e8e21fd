/** Turns what acorn throws at the user's JavaScript into the parts of a diagnostic. */

export interface SyntaxFault {
  /** In the parsed text. */
  readonly offset: number;
  readonly message: string;
}

/** It throws any other error again. */
export function syntaxFaultOf(error: unknown): SyntaxFault {
  if (!(error instanceof SyntaxError && "pos" in error && typeof error.pos === "number")) throw error;
  // That is no fault of the text: the compile is repeated on a larger stack.
  if (error.message.startsWith("Not enough stack")) throw error;
  const message = error.message.replace(/ \(\d+:\d+\)$/, "").replace(/^[A-Z]/, (first) => first.toLowerCase());
  return { offset: error.pos, message };
}
