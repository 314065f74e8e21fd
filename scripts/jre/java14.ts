/** Which classes Java 1.4 had. A later one gives way to a user's class where two wildcard imports clash. */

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

export function isInJava14(path: readonly string[]): boolean {
  const names = CLASSES[path.slice(0, -1).join(".")]?.split(/\s+/) ?? [];
  return names.includes(path.at(-1) ?? "");
}
