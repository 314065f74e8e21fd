import { BufferedReader } from "../io/BufferedReader.ts";
import { InputStreamReader } from "../io/InputStreamReader.ts";
import { System } from "./System.ts";

/**
 * Lines on the standard streams.
 * @final
 */
export class IO {
  private constructor() {}

  static print(value: unknown): void {
    System.out.print(`${value}`);
    System.out.flush();
  }

  static println(): void {
    System.out.println("");
  }

  static println$value(value: unknown): void {
    System.out.println(`${value}`);
  }

  static readln(): string | null {
    return input.readLine();
  }

  static readln$prompted(prompt: string): string | null {
    IO.print(prompt);
    return IO.readln();
  }
}

const input: BufferedReader = new BufferedReader(new InputStreamReader(System.in$field));
