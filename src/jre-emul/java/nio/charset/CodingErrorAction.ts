/**
 * What a coder does about bad input.
 * @final
 */
export class CodingErrorAction {
  static readonly IGNORE: CodingErrorAction = new CodingErrorAction("IGNORE");
  static readonly REPLACE: CodingErrorAction = new CodingErrorAction("REPLACE");
  static readonly REPORT: CodingErrorAction = new CodingErrorAction("REPORT");

  private constructor(private readonly name: string) {}

  toString(): string {
    return this.name;
  }
}
