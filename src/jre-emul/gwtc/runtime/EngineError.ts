/**
 * Something that JavaScript threw, and that is no Java exception.
 * @overlay
 */
export class EngineError {
  describe(): string {
    return reads<string>`"" + ${this}`;
  }
}
