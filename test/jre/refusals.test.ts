import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { temporaryFolder } from "../support/temporary-folder.ts";

const ENDLESS = "IllegalStateException: The only thread would wait for ever";
const unsupported = (words: string) => `UnsupportedOperationException: ${words}`;

/** A JVM would carry these out, or hang, so no fixture can have them. */
const REFUSALS: Readonly<Record<string, string>> = {
  "new Thread(() -> {}).start()": unsupported("gwtc cannot start a second thread"),
  'Thread.holdsLock("")': unsupported("gwtc keeps no record of synchronized blocks"),
  "new Object().wait()": ENDLESS,
  "Thread.sleep(Long.MAX_VALUE)": ENDLESS,
  "new LinkedBlockingQueue<>().take()": ENDLESS,
  "new CompletableFuture<>().join()": ENDLESS,
  "Executors.newFixedThreadPool(2).submit(() -> new SynchronousQueue<>().take())": ENDLESS,
  "var lock = new ReentrantLock(); lock.lock(); Executors.newCachedThreadPool().execute(lock::lock)": ENDLESS,
  "var lock = new ReentrantReadWriteLock(); lock.readLock().lock(); lock.writeLock().lock()": ENDLESS,
  "write(new ArrayList<>())": unsupported(
    "gwtc serializes only strings and Externalizable objects, not java.util.ArrayList",
  ),
  "write(new Unnumbered())": unsupported("gwtc serializes Refusals$Unnumbered only if it declares a serialVersionUID"),
  "write(new Replaced())": unsupported(
    "gwtc serializes only strings and Externalizable objects, not Refusals$Replaced, which replaces its instances",
  ),
  'java.security.MessageDigest.getInstance("SHA3-256")': unsupported("The digest SHA3-256 is not supported"),
  'java.security.SecureRandom.getInstance("SHA1PRNG").setSeed(1)': unsupported(
    "gwtc's SHA1PRNG cannot give the values of a seed",
  ),
  'java.time.chrono.Chronology.of("Japanese")': unsupported("The chronology Japanese is not supported"),
};

const PROGRAM = `import java.io.*;
  import java.util.*;
  import java.util.concurrent.*;
  import java.util.concurrent.locks.*;

  public class Refusals {
    public static class Unnumbered implements Externalizable {
      public void writeExternal(ObjectOutput out) {}
      public void readExternal(ObjectInput in) {}
    }

    public static class Replaced extends Unnumbered {
      Object readResolve() { return "other"; }
    }

    static void write(Object value) throws IOException {
      new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(value);
    }

    static void attempt(AutoCloseable call) throws Exception {
      try {
        call.close();
        System.out.println("returns");
      } catch (IllegalStateException e) {
        System.out.println("IllegalStateException: " + e.getMessage());
      } catch (UnsupportedOperationException e) {
        System.out.println("UnsupportedOperationException: " + e.getMessage());
      }
    }

    public static void main(String[] args) throws Exception {
      ${Object.keys(REFUSALS)
        .map((call) => `attempt(() -> { ${call}; });`)
        .join("\n")}
    }
  }`;

test("what needs a second thread, or a part of the JDK that gwtc lacks, throws and says so", async () => {
  const folder = temporaryFolder({ "Refusals.java": PROGRAM });
  const { permutations } = await compile({ main: "Refusals", classpath: [folder], draft: true });
  const { stdout } = spawnSync(process.execPath, ["-"], { input: permutations[0]?.script, encoding: "utf8" });
  expect(stdout.trimEnd().split("\n")).toEqual(Object.values(REFUSALS));
}, 60_000);
