import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { java, javac } from "../../scripts/jvm.ts";
import { needOracle } from "../support/jdk.ts";
import { mainProgram } from "../support/main-program.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const STATEMENTS = `
  for (int year : new int[] {-400, -20, -5, 0, 47, 61, 121}) {
    java.util.Date date = new java.util.Date(year, 5, 1, 2, 30);
    System.out.println(date.getTime() + " " + date.getHours() + ":" + date.getMinutes() + " " + date.getTimezoneOffset());
  }
  System.out.println(new java.util.Date(-3000000000000L).getHours());`;
const ZONES = [
  "America/Sao_Paulo",
  "Asia/Kolkata",
  "Europe/Moscow",
  "Europe/Dublin",
  "Africa/Casablanca",
  "Pacific/Apia",
];

test("a Date before 1900 has the JVM's offset in each zone", async (context) => {
  needOracle(context);
  const source = `class T { public static void main(String[] args) { ${STATEMENTS} } }`;
  const folder = temporaryFolder({ "T.java": source });
  expect(javac([`${folder}/T.java`], folder, folder)).toBeNull();
  const { script } = await mainProgram("", STATEMENTS);
  for (const zone of ZONES) {
    const { stdout } = spawnSync(process.execPath, ["-"], { input: script, encoding: "utf8", env: { TZ: zone } });
    expect(stdout, zone).toBe(java(folder, [`-Duser.timezone=${zone}`, "T"]));
  }
});
