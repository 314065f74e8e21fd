/**
 * When the JDK gained its classes and methods, as far as older code can clash with them. A later class gives way to a
 * user's where two wildcard imports clash, and a later method to one of a subclass that cannot override it.
 */

import type * as java from "../../src/frontend/syntax/ast.ts";
import { Flag, hasFlag } from "../../src/frontend/syntax/flags.ts";
import { releaseFlags } from "../../src/frontend/syntax/releases.ts";
import type { SourceLevel } from "../../src/frontend/syntax/tokens.ts";

/** Those that Java 1.4 had. */
const CLASSES: Readonly<Record<string, string>> = {
  "java.lang": `AbstractMethodError ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException
    AssertionError Boolean Byte CharSequence Character Class ClassCastException ClassNotFoundException
    CloneNotSupportedException Cloneable Comparable Double Error Exception ExceptionInInitializerError Float
    IllegalAccessError IllegalAccessException IllegalArgumentException IllegalMonitorStateException
    IllegalStateException IncompatibleClassChangeError IndexOutOfBoundsException InstantiationException Integer
    InternalError InterruptedException LinkageError Long Math NegativeArraySizeException NoClassDefFoundError
    NoSuchFieldError NoSuchFieldException NoSuchMethodError NoSuchMethodException NullPointerException Number
    NumberFormatException Object OutOfMemoryError Runnable RuntimeException SecurityException Short
    StackOverflowError StackTraceElement StrictMath String StringBuffer StringIndexOutOfBoundsException System
    ThreadLocal Throwable UnknownError UnsatisfiedLinkError UnsupportedOperationException VirtualMachineError Void`,
  "java.util": `AbstractCollection AbstractList AbstractMap AbstractSequentialList AbstractSet ArrayList Arrays BitSet
    Calendar Collection Collections Comparator ConcurrentModificationException Date Dictionary EmptyStackException
    Enumeration EventListener EventListenerProxy EventObject GregorianCalendar HashMap HashSet Hashtable
    IdentityHashMap Iterator LinkedHashMap LinkedHashSet LinkedList List ListIterator Locale Map
    MissingResourceException NoSuchElementException Observable Observer Properties Random RandomAccess Set SortedMap
    SortedSet Stack StringTokenizer TimeZone TooManyListenersException TreeMap TreeSet Vector WeakHashMap`,
  "java.util.regex": "Matcher Pattern PatternSyntaxException",
  "java.math": "BigDecimal BigInteger",
  "java.io": `BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream
    ByteArrayOutputStream CharArrayReader CharArrayWriter DataInput DataInputStream DataOutput DataOutputStream
    EOFException Externalizable FileNotFoundException FilterInputStream FilterOutputStream FilterReader FilterWriter
    IOException InputStream InputStreamReader OutputStream OutputStreamWriter PrintStream PrintWriter Reader
    Serializable StringReader StringWriter UnsupportedEncodingException Writer`,
};

const SEQUENCED = "addFirst addLast getFirst getLast removeFirst removeLast reversed";

function ofStreams(names: string): Record<string, string> {
  return { Stream: names, IntStream: names, LongStream: names, DoubleStream: names };
}

/** By release and class. Any other default method came with Java 8, and any other method with its class. */
const LATER_METHODS: readonly (readonly [SourceLevel, Readonly<Record<string, string>>])[] = [
  [
    5,
    {
      LinkedList: `descendingIterator element offer offerFirst offerLast peek peekFirst peekLast poll pollFirst pollLast
        pop push remove`,
    },
  ],
  [8, { Throwable: "addSuppressed getSuppressed", Date: "from toInstant", Random: "ints longs doubles" }],
  [
    11,
    {
      Collection: "toArray/1",
      InputStream: "readAllBytes readNBytes transferTo nullInputStream",
      OutputStream: "nullOutputStream",
      ByteArrayOutputStream: "writeBytes",
      Reader: "transferTo nullReader",
      Writer: "nullWriter",
      Enumeration: "asIterator",
      Predicate: "not",
      Checksum: "update/1",
      ...ofStreams("takeWhile dropWhile"),
    },
  ],
  [
    17,
    {
      CharSequence: "isEmpty",
      CompletionStage: "exceptionallyAsync exceptionallyCompose exceptionallyComposeAsync",
      ...ofStreams("mapMulti mapMultiToInt mapMultiToLong mapMultiToDouble toList"),
      InputStream: "skipNBytes",
      Random:
        "nextLong/1 nextLong/2 nextInt/2 nextDouble/1 nextDouble/2 nextFloat/1 nextFloat/2 nextGaussian/2 nextExponential",
    },
  ],
  [
    21,
    {
      SequencedCollection: SEQUENCED,
      SequencedSet: SEQUENCED,
      List: SEQUENCED,
      ArrayList: SEQUENCED,
      SortedSet: SEQUENCED,
      NavigableSet: SEQUENCED,
      LinkedHashSet: `${SEQUENCED} newLinkedHashSet`,
      Deque: "reversed",
      LinkedList: "reversed",
      SequencedMap: `firstEntry lastEntry pollFirstEntry pollLastEntry putFirst putLast reversed sequencedEntrySet
        sequencedKeySet sequencedValues`,
      SortedMap: "putFirst putLast reversed",
      NavigableMap: "reversed",
      HashMap: "newHashMap",
      HashSet: "newHashSet",
      Future: "state resultNow exceptionNow",
      MatchResult: "hasMatch namedGroups",
    },
  ],
  [25, { CharSequence: "getChars", Stream: "gather" }],
];

function lists(names: string | undefined, ...wanted: string[]): boolean {
  return names?.split(/\s+/).some((name) => wanted.includes(name)) ?? false;
}

/** Of a later class, it mostly matters only that it is later than 1.4. */
export function releaseOfClass(path: readonly string[]): SourceLevel {
  if (path.join(".") === "java.lang.IO") return 25;
  return lists(CLASSES[path.slice(0, -1).join(".")], path.at(-1) ?? "") ? 4 : 5;
}

export function withRelease(className: string, member: java.Member): java.Member {
  if (member.kind !== "method") return member;
  const { name, parameters } = member;
  const listed = LATER_METHODS.find(([, classes]) => lists(classes[className], name, `${name}/${parameters.length}`));
  const release = listed?.[0] ?? (hasFlag(member, Flag.default) ? 8 : 4);
  return { ...member, flags: member.flags | releaseFlags(release) };
}
