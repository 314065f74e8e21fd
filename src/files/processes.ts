/** Tells whether the process that left something behind is still there. */

/** `pid` must be positive. Another user's process counts too. */
export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "EPERM";
  }
}
