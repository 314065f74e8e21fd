import { JsMap } from "../../gwtc/js/JsMap.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Locale } from "./Locale.ts";
import { Objects } from "./Objects.ts";

const currencies: JsMap<string, Currency> = JsMap.create();

/** The currencies whose codes begin with their country's, and then the shared ones, each before its countries. */
const OWN: string =
  "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP CNY COP CRC CUP " +
  "CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY " +
  "KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO " +
  "NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB " +
  "TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VED VND VUV WST YER ZAR ZMW ZWG";
const SHARED: string =
  "EUR AD AT AX BE BL CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM TF VA YT " +
  "USD AS BQ EC FM GU IO MH MP PR PW TC TL UM VG VI AUD CC CX HM KI NF NR TV NZD CK NU PN TK GBP GG GS IM JE DKK FO GL NOK BV SJ " +
  "CHF LI ILS PS MAD EH XCG CW SX XAF CF CG CM GA GQ TD XOF BF BJ CI GW ML NE SN TG XCD AG AI DM GD KN LC MS VC XPF NC PF WF";

/**
 * A currency of ISO 4217.
 * @final
 */
export class Currency {
  private constructor(private readonly code: string) {}

  static getInstance(code: string): Currency {
    if (!currencies.has(Objects._dereference(code))) {
      const isKnown =
        OWN.contains(code) ||
        pure<boolean>`/^X(XX|TS|A[GU]|P[DT]|CG)$/.test(${code}) || !!new Intl.DisplayNames("en", { type: "currency", fallback: "none" }).of(/^[A-Z]{3}$/.test(${code}) ? ${code} : "AAA")`;
      if (!isKnown || !pure<boolean>`/^[A-Z]{3}$/.test(${code})`)
        throw new IllegalArgumentException(`The input currency code: "${code}" is not a valid ISO 4217 code`);
      currencies.set(code, new Currency(code));
    }
    return currencies.get(code)!;
  }

  static getInstance$locale(locale: Locale): Currency | null {
    const found = Currency._of(locale);
    if (found === null && locale.getCountry() !== "AQ")
      throw new IllegalArgumentException(
        `The country of the input locale: "${locale}" is not a valid ISO 3166 country code`,
      );
    return found;
  }

  static _of(locale: Locale): Currency | null {
    const country = locale.getCountry();
    if (country.length() !== 2) return null;
    const code = pure<
      string | null
    >`${OWN}.split(" ").find((code) => code.startsWith(${country})) ?? ${SHARED}.match(/\w{3}( \w\w\b)+/g).find((row) => row.includes(" " + ${country}))?.slice(0, 3) ?? null`;
    return code === null ? null : Currency.getInstance(code);
  }

  getCurrencyCode(): string {
    return this.code;
  }

  getDefaultFractionDigits(): int {
    if (pure<boolean>`/^X(XX|TS|A[GU]|P[DT]|DR|SU|UA|B.)$/.test(${this.code})`) return -1;
    if (pure<boolean>`/BHD|IQD|JOD|KWD|LYD|OMR|TND/.test(${this.code})`) return 3;
    if (this.code === "CLF" || this.code === "UYW") return 4;
    return pure<boolean>`/BIF|BEF|CLP|DJF|ESP|GNF|GRD|ISK|ITL|JPY|KMF|KRW|LUF|PTE|PYG|RWF|TRL|UGX|UYI|VND|VUV|X[AOP]F/.test(${this.code})`
      ? 0
      : 2;
  }

  getSymbol(locale: Locale = Locale.getDefault$category(Locale.Category.DISPLAY)): string {
    if (this.code === "USD" && locale.equals(Locale.US)) return "$";
    return pure<string>`new Intl.NumberFormat(${locale._intlTag()}, { style: "currency", currency: ${this.code} }).formatToParts(1).find((part) => part.type === "currency").value`;
  }

  getDisplayName(locale: Locale = Locale.getDefault$category(Locale.Category.DISPLAY)): string {
    return pure<string>`new Intl.DisplayNames([${locale._intlTag()}, "en"], { type: "currency" }).of(${this.code})`;
  }

  toString(): string {
    return this.code;
  }
}
export interface Currency extends Serializable {}
