/** How countries count weeks, as CLDR has it. A locale without a country has those of the US. */

import { Locale } from "../../java/util/Locale.ts";

const FROM_SUNDAY: string =
  "AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR " +
  "PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW";
const FROM_SATURDAY: string = "AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY";
const FOUR_DAYS: string =
  "AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";

/** Sunday is 1. */
export function firstDayOfWeek(locale: Locale): int {
  const country = locale.getCountry();
  if (FROM_SUNDAY.contains(country)) return 1;
  return FROM_SATURDAY.contains(country) ? 7 : country === "MV" ? 6 : 2;
}

export function minimalDaysInFirstWeek(locale: Locale): int {
  return !locale.getCountry().isEmpty() && FOUR_DAYS.contains(locale.getCountry()) ? 4 : 1;
}
