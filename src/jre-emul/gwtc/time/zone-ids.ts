/** The ids of all zones. An engine lists one id for each, and takes these others too. */
import { HashSet } from "../../java/util/HashSet.ts";
import { Set } from "../../java/util/Set.ts";
import { JsArray } from "../js/JsArray.ts";
import { Region } from "./Region.ts";

/** A word that ends in a slash is the start of the ids after it. */
const ALIASES: string =
  "CET CST6CDT Cuba EET EST5EDT Egypt Eire GB GB-Eire GMT GMT0 Greenwich Hongkong Iceland Iran Israel Jamaica Japan " +
  "Kwajalein Libya MET MST7MDT NZ NZ-CHAT Navajo PRC PST8PDT Poland Portugal ROK Singapore Turkey UCT UTC Universal " +
  "W-SU WET Zulu Africa/ Asmara Asmera Timbuktu America/ Atikokan Atka Buenos_Aires Catamarca Coral_Harbour Cordoba " +
  "Ensenada Fort_Wayne Godthab Indianapolis Jujuy Knox_IN Louisville Mendoza Montreal Nipigon Nuuk Pangnirtung " +
  "Porto_Acre Rainy_River Rosario Santa_Isabel Shiprock Thunder_Bay Virgin Yellowknife America/Argentina/ " +
  "Buenos_Aires Catamarca ComodRivadavia Cordoba Jujuy Mendoza America/Indiana/ Indianapolis America/Kentucky/ " +
  "Louisville Antarctica/ South_Pole Asia/ Ashkhabad Calcutta Choibalsan Chongqing Chungking Dacca Harbin " +
  "Ho_Chi_Minh Istanbul Kashgar Kathmandu Katmandu Kolkata Macao Rangoon Saigon Tel_Aviv Thimbu Ujung_Pandang " +
  "Ulan_Bator Yangon Atlantic/ Faeroe Faroe Jan_Mayen Australia/ ACT Canberra Currie LHI NSW North Queensland South " +
  "Tasmania Victoria West Yancowinna Brazil/ Acre DeNoronha East West Canada/ Atlantic Central Eastern Mountain " +
  "Newfoundland Pacific Saskatchewan Yukon Chile/ Continental EasterIsland Etc/ GMT GMT0 Greenwich UCT UTC " +
  "Universal Zulu Europe/ Belfast Kiev Kyiv Nicosia Tiraspol Uzhgorod Zaporozhye Mexico/ BajaNorte BajaSur General " +
  "Pacific/ Chuuk Enderbury Johnston Kanton Pohnpei Ponape Samoa Truk Yap SystemV/ AST4 AST4ADT CST6 CST6CDT EST5 " +
  "EST5EDT HST10 MST7 MST7MDT PST8 PST8PDT YST9 YST9YDT US/ Alaska Aleutian Arizona Central East-Indiana Eastern " +
  "Hawaii Indiana-Starke Michigan Mountain Pacific Samoa";

export function listedZoneIds(): JsArray<string> {
  return reads<JsArray<string>>`Intl.supportedValuesOf("timeZone")`;
}

export function allZoneIds(): Set<string> {
  const ids = new HashSet<string>();
  const listed = listedZoneIds();
  for (let i = 0; i < listed.length(); i++) ids.add(listed.get(i));
  for (let hours = -14; hours <= 12; hours++) ids.add(`Etc/GMT${hours < 0 ? "" : "+"}${hours}`);
  ids.add("Etc/GMT-0");
  const words = reads<JsArray<string>>`${ALIASES}.split(" ")`;
  let prefix = "";
  for (let i = 0; i < words.length(); i++) {
    if (words.get(i).endsWith("/")) prefix = words.get(i);
    else if (Region.find(prefix + words.get(i)) !== null) ids.add(prefix + words.get(i));
  }
  return ids;
}
