import { Enum } from "../../lang/Enum.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Era } from "./Era.ts";

/**
 * The years up to 0, and those from 1.
 * @enum
 */
export class IsoEra extends Enum<IsoEra> {
  static readonly BCE = new IsoEra();
  static readonly CE = new IsoEra();

  static of(value: int): IsoEra {
    if (value !== 0 && value !== 1) throw new DateTimeException(`Invalid era: ${value}`);
    return value === 0 ? IsoEra.BCE : IsoEra.CE;
  }

  getValue(): int {
    return this.ordinal();
  }
}
export interface IsoEra extends Era {}
