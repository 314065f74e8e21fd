/** Writes a program that calls the JRE's methods with one bad argument each, and prints what kind of failure follows. */
import { emulatedClasses } from "../../scripts/api-page.ts";
import { BEYOND_JDK_FLAGS, Flag, hasFlag } from "../../src/frontend/syntax/flags.ts";
import type { ClassSymbol, MethodSymbol } from "../../src/frontend/types/symbols.ts";
import { erasedName } from "../../src/frontend/types/types.ts";

const LIST = 'new ArrayList(List.of("a", "b"))';
const MAP = 'new HashMap(Map.of("a", "b"))';
const copies = (names: string, source: string) => names.split(" ").map((name) => [name, `new ${name}(${source})`]);

/** A good value of each type, by its simple name. A class without one is called only through its static methods. */
const SAMPLES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    copies("ArrayList LinkedList Vector ArrayDeque PriorityQueue HashSet LinkedHashSet TreeSet", LIST),
  ),
  ...Object.fromEntries(copies("CopyOnWriteArrayList CopyOnWriteArraySet ConcurrentLinkedQueue", LIST)),
  ...Object.fromEntries(copies("HashMap LinkedHashMap TreeMap Hashtable WeakHashMap ConcurrentHashMap", MAP)),
  ...Object.fromEntries(copies("StringBuilder StringBuffer StringReader Scanner StringTokenizer StringJoiner", '"12"')),
  ...Object.fromEntries(copies("BigInteger BigDecimal", '"12"')),
  ...Object.fromEntries(copies("Random Date BitSet AtomicIntegerArray AtomicReferenceArray MathContext", "2")),
  ...Object.fromEntries(copies("Properties Stack StringWriter CharArrayWriter ByteArrayOutputStream", "")),
  ...Object.fromEntries("byte short int long float double".split(" ").map((name) => [name, "1"])),
  ...Object.fromEntries(
    "byte short char int long float double".split(" ").map((name) => [`${name}[]`, `new ${name}[] {1, 2}`]),
  ),
  boolean: "true",
  char: "'a'",
  Object: '"a"',
  "Object[]": 'new Object[] {"a", "b"}',
  String: '"12"',
  CharSequence: '"12"',
  Collection: LIST,
  List: LIST,
  Iterable: LIST,
  Map: MAP,
  Optional: 'Optional.of("a")',
  Comparator: "Comparator.naturalOrder()",
  Function: "x -> x",
  BiFunction: "(x, y) -> x",
  Locale: "Locale.US",
  Charset: "StandardCharsets.UTF_8",
  RoundingMode: "RoundingMode.UP",
  Pattern: 'Pattern.compile("1")',
  Matcher: 'Pattern.compile("1").matcher("12")',
  ByteBuffer: "ByteBuffer.allocate(16)",
  CharBuffer: "CharBuffer.allocate(16)",
  ByteArrayInputStream: "new ByteArrayInputStream(new byte[4])",
  InputStream: "new ByteArrayInputStream(new byte[4])",
  BufferedInputStream: "new BufferedInputStream(new ByteArrayInputStream(new byte[4]))",
  DataInputStream: "new DataInputStream(new ByteArrayInputStream(new byte[4]))",
  OutputStream: "new ByteArrayOutputStream()",
  Reader: 'new StringReader("12")',
  BufferedReader: 'new BufferedReader(new StringReader("12"))',
  CharArrayReader: "new CharArrayReader(new char[4])",
  Writer: "new StringWriter()",
  Stream: 'Stream.of("a")',
  IntStream: "IntStream.of(1)",
  LocalDate: "LocalDate.of(2020, 1, 2)",
  LocalTime: "LocalTime.NOON",
  LocalDateTime: "LocalDateTime.of(2020, 1, 2, 3, 4)",
  Instant: "Instant.EPOCH",
  Duration: "Duration.ofDays(1)",
  ZoneId: "ZoneOffset.UTC",
  ZoneOffset: "ZoneOffset.UTC",
  ZonedDateTime: "Instant.EPOCH.atZone(ZoneOffset.UTC)",
  OffsetDateTime: "Instant.EPOCH.atOffset(ZoneOffset.UTC)",
  Year: "Year.of(2020)",
  YearMonth: "YearMonth.of(2020, 1)",
  MonthDay: "MonthDay.of(1, 2)",
  Month: "Month.MAY",
  DayOfWeek: "DayOfWeek.MONDAY",
  Period: "Period.ofDays(1)",
  DateTimeFormatter: "java.time.format.DateTimeFormatter.ISO_DATE",
  DateTimeFormatterBuilder: "new java.time.format.DateTimeFormatterBuilder()",
  CompletableFuture: 'CompletableFuture.completedFuture("a")',
  AtomicInteger: "new AtomicInteger()",
  AtomicReference: "new AtomicReference()",
  IdentityHashMap: "new IdentityHashMap()",
  OptionalInt: "OptionalInt.of(1)",
  LongStream: "LongStream.of(1)",
  DoubleStream: "DoubleStream.of(1)",
  PrintStream: "new PrintStream(new ByteArrayOutputStream())",
  PrintWriter: "new PrintWriter(new StringWriter())",
  BufferedWriter: "new BufferedWriter(new StringWriter())",
  DataOutputStream: "new DataOutputStream(new ByteArrayOutputStream())",
  Throwable: "new Throwable()",
  Class: "String.class",
  UUID: "new UUID(1, 2)",
  TemporalUnit: "ChronoUnit.DAYS",
  OffsetTime: "OffsetTime.MIN",
  HexFormat: "HexFormat.of()",
  CharsetEncoder: "StandardCharsets.UTF_8.newEncoder()",
  CharsetDecoder: "StandardCharsets.UTF_8.newDecoder()",
  PushbackInputStream: "new PushbackInputStream(new ByteArrayInputStream(new byte[4]), 2)",
  MessageDigest: 'java.security.MessageDigest.getInstance("MD5")',
  Inflater: "new java.util.zip.Inflater()",
  ZipEntry: 'new java.util.zip.ZipEntry("a")',
  ConcurrentSkipListMap: `new ConcurrentSkipListMap(${MAP})`,
  ConcurrentLinkedDeque: `new ConcurrentLinkedDeque(${LIST})`,
  LinkedBlockingDeque: `new LinkedBlockingDeque(${LIST})`,
};

/** These end the program, keep it from ending, or change what it prints. */
const DISRUPTIVE = /^(System|Thread|Locale)\.(exit|set|sleep)|^(Timer|LockSupport)\.|\.(wait|notify|notifyAll)\(/;

const PACKAGES =
  "io math nio nio.charset time time.temporal util util.concurrent util.concurrent.atomic util.regex util.stream";

export function badArgumentProgram(): string {
  const classes = emulatedClasses().filter(({ packageName }) => !/sql|logging|function|annotation/.test(packageName));
  const bodies = classes.map((symbol) => callsOf(symbol).join("\n")).filter((body) => body !== "");
  return `${PACKAGES.split(" ")
    .map((name) => `import java.${name}.*;`)
    .join("\n")}
    public class BadArguments {
      interface Call { void run() throws Throwable; }

      static void attempt(String label, Call call) {
        try {
          call.run();
          System.out.println(label + ": returns");
        } catch (Throwable e) {
          System.out.println(label + ": " + e.getClass().getSimpleName() + (e.getMessage() == null ? "" : " with a message"));
        }
      }

      ${bodies.map((body, index) => `static class Part${index} { static void run() {\n${body}\n} }`).join("\n")}

      public static void main(String[] args) { ${bodies.map((_, index) => `Part${index}.run();`).join("\n")} }
    }`;
}

function simpleName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

function callsOf(symbol: ClassSymbol): string[] {
  const owners = symbol.ancestors.filter((owner) => owner === symbol || hasFlag(owner, Flag.internal));
  const methods = owners.flatMap((owner) => [...owner.methods.values()].flat());
  const visible = methods.filter((method) => hasFlag(method, Flag.public) && !hasFlag(method, BEYOND_JDK_FLAGS));
  return [...new Set(visible.flatMap((method) => callsOfMethod(symbol, method)))];
}

function callsOfMethod(symbol: ClassSymbol, method: MethodSymbol): string[] {
  const owner = symbol.name.replaceAll("$", ".");
  const sample = SAMPLES[simpleName(owner)];
  const types = method.parameters.map((type) => erasedName(type).replaceAll("$", "."));
  const label = `${simpleName(owner)}.${method.name}(${types.map(simpleName).join(",")})`;
  const isConstructor = method.name === "<init>";
  if (
    isConstructor
      ? method.owner !== symbol || hasFlag(symbol, Flag.abstract)
      : sample === undefined && !hasFlag(method, Flag.static)
  )
    return [];
  if (DISRUPTIVE.test(label)) return [];
  const receiver = hasFlag(method, Flag.static) ? owner : `((${owner}) ${`(${sample})`})`;
  const callee = isConstructor ? `new ${owner}` : `${receiver}.${method.name}`;
  return types.flatMap((type, index) =>
    badValues(type).flatMap((bad) => {
      const sampleOf = (each: string) =>
        each === "java.lang.String" && /byte\[\]|putStream/.test(label) ? '"UTF-8"' : SAMPLES[simpleName(each)];
      const values = types.map((each, at) => (at === index ? bad : sampleOf(each)));
      if (values.includes(undefined)) return [];
      const args = values.map((value, at) => `(${types[at]}) (${value})`);
      return `attempt("${label} ${index}=${bad.replaceAll('"', "'")}", () -> ${callee}(${args.join(", ")}));`;
    }),
  );
}

function badValues(type: string): string[] {
  if (type === "int" || type === "long") return ["-1", "99"];
  if (type === "java.lang.String") return ["null", '""', '"x y"'];
  return /[.[]/.test(type) ? ["null"] : [];
}
