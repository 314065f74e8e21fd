/** The statuses with which `gwtc` exits. */
export const ExitStatus = {
  done: 0,
  /** The user's code, module or tests are at fault. */
  failed: 1,
  usage: 2,
  /** A bug in gwtc. */
  internal: 70,
} as const;
