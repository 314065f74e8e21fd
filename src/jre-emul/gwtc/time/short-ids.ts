/** The old abbreviations that stand for zones. */

import { HashMap } from "../../java/util/HashMap.ts";
import { Map } from "../../java/util/Map.ts";
import { JsArray } from "../js/JsArray.ts";

const PAIRS: string =
  "ACT Australia/Darwin AET Australia/Sydney AGT America/Argentina/Buenos_Aires ART Africa/Cairo AST America/Anchorage " +
  "BET America/Sao_Paulo BST Asia/Dhaka CAT Africa/Harare CNT America/St_Johns CST America/Chicago CTT Asia/Shanghai " +
  "EAT Africa/Addis_Ababa ECT Europe/Paris EST America/Panama HST Pacific/Honolulu IET America/Indiana/Indianapolis " +
  "IST Asia/Kolkata JST Asia/Tokyo MIT Pacific/Apia MST America/Phoenix NET Asia/Yerevan NST Pacific/Auckland " +
  "PLT Asia/Karachi PNT America/Phoenix PRT America/Puerto_Rico PST America/Los_Angeles SST Pacific/Guadalcanal VST Asia/Ho_Chi_Minh";

export function shortIds(): Map<string, string> {
  const ids = new HashMap<string, string>();
  const words = reads<JsArray<string>>`${PAIRS}.split(" ")`;
  for (let i = 0; i < words.length(); i += 2) ids.put(words.get(i), words.get(i + 1));
  return ids;
}

/** Any other id stands for itself. */
export function longIdOf(id: string): string {
  return pure<string>`((words) => ((at) => at % 2 === 0 ? words[at + 1] : ${id})(words.indexOf(${id})))(${PAIRS}.split(" "))`;
}
