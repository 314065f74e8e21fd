package com.google.gwt.user.server.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;

/**
 * Counts what a request costs beyond its size, before that is spent. Keys that collide take quadratic time, and keys
 * that share their parts take exponential time.
 */
final class WorkMeter {
  /** A hash table keeps colliding keys in a tree, if all are of one of these classes. */
  private static final List<Class<?>> ORDERED =
      Arrays.asList(String.class, Integer.class, Long.class, Double.class, Date.class, BigInteger.class);
  private static final int BYTES_PER_STEP = 64;
  private static final Function<FieldsRead, List<Field>> HASH = fields -> fields.byHashCode;
  private static final Function<FieldsRead, List<Field>> EQUALS = fields -> fields.byEquals;
  private static final Function<FieldsRead, List<Field>> COMPARE = fields -> fields.byCompareTo;

  /** What is known of one set or map. */
  private static final class Table {
    final Map<Integer, Integer> keysByHash = new HashMap<>();
    int size;
    /** Null when the keys are of several. */
    Class<?> keyClass;
    /** What its comparisons have cost. Each {@code equals} of the whole repeats them. */
    long comparing;
  }

  private final Map<Object, Table> tables = new IdentityHashMap<>();
  /** The beans that the visit under way does not enter again, and how often it has met one. */
  private Map<Object, Object> closed = new IdentityHashMap<>();
  private long cycles;
  private long work;

  void spend(long amount) throws SerializationException {
    work += amount;
    if (work > Limits.WORK) {
      throw new SerializationException("The request takes too much work");
    }
  }

  void weighKey(Object container, Object key, boolean isFirst) throws SerializationException {
    if (key == null || container instanceof IdentityHashMap) {
      return;
    }
    Table table = tables.get(container);
    if (table == null || isFirst) {
      table = new Table();
      table.keyClass = key.getClass();
      tables.put(container, table);
    }
    table.keyClass = table.keyClass == key.getClass() ? table.keyClass : null;
    long before;
    if (container instanceof SortedSet || container instanceof SortedMap) {
      before = work;
      boolean isNatural = null
          == (container instanceof SortedSet ? ((SortedSet<?>) container).comparator() : ((SortedMap<?, ?>) container).comparator());
      long weight = isNatural ? weigh(key, COMPARE) : bytesIn(key) / BYTES_PER_STEP + weighValuesOf(key);
      // Up to a few fields, sorting costs about what reading the key did.
      spend(weight / 4 * depthOfTree(table.size));
    } else {
      weigh(key, HASH);
      before = work;
      int colliding = table.keysByHash.merge(key.hashCode(), 1, Integer::sum) - 1;
      if (colliding > 0) {
        int compared = ORDERED.contains(table.keyClass) ? depthOfTree(colliding) : colliding;
        spend(weigh(key, EQUALS) * compared);
      }
    }
    table.size++;
    table.comparing += work - before;
  }

  private static int depthOfTree(int size) {
    return 32 - Integer.numberOfLeadingZeros(size);
  }

  /** Spends and gives the steps of one hash or comparison. */
  private long weigh(Object key, Function<FieldsRead, List<Field>> read) throws SerializationException {
    long before = work;
    try {
      visit(key, read);
    } catch (StackOverflowError endless) {
      spend(Limits.WORK + 1L);
    }
    if (!closed.isEmpty()) {
      closed = new IdentityHashMap<>();
    }
    return work - before;
  }

  private void visit(Object value, Function<FieldsRead, List<Field>> read) throws SerializationException {
    spend(1 + bytesIn(value) / BYTES_PER_STEP);
    if (value == null || value instanceof String || value instanceof Enum) {
      return;
    }
    if (value instanceof Map || value instanceof Collection) {
      Table table = tables.get(value);
      spend(table == null ? 0 : table.comparing);
    }
    if (value instanceof Map) {
      visitAll(((Map<?, ?>) value).keySet(), read);
      visitAll(((Map<?, ?>) value).values(), read);
    } else if (value instanceof Collection) {
      visitAll((Collection<?>) value, read);
    } else if (value instanceof Object[]) {
      visitAll(Arrays.asList((Object[]) value), read);
    }
    List<Field> fields = read.apply(FieldsRead.of(value.getClass()));
    if (fields.isEmpty()) {
      return;
    }
    // A method that ends cannot follow a cycle, so it reads less than was supposed.
    if (closed.put(value, value) != null) {
      cycles++;
      return;
    }
    long before = cycles;
    visitAll(valuesOf(fields, value), read);
    // A comparison stops at the first difference, so the many ways through a cycle are not held against it.
    if (read == HASH || cycles == before) {
      closed.remove(value);
    }
  }

  private void visitAll(Collection<?> parts, Function<FieldsRead, List<Field>> read) throws SerializationException {
    for (Object part : parts) {
      visit(part, read);
    }
  }

  /** A comparator may compare any of a key's texts and numbers. */
  private static long weighValuesOf(Object key) {
    return valuesOf(FieldsRead.of(key.getClass()).all, key).stream().mapToLong(WorkMeter::bytesIn).sum() / BYTES_PER_STEP;
  }

  private static List<Object> valuesOf(List<Field> fields, Object bean) {
    List<Object> values = new ArrayList<>(fields.size());
    try {
      for (Field field : fields) {
        values.add(field.get(bean));
      }
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
    return values;
  }

  private static long bytesIn(Object value) {
    if (value instanceof String) {
      return ((String) value).length();
    }
    if (value instanceof BigInteger || value instanceof BigDecimal) {
      return (value instanceof BigDecimal ? ((BigDecimal) value).unscaledValue() : (BigInteger) value).bitLength() / 8;
    }
    return value != null && value.getClass().isArray() ? 4L * Array.getLength(value) : 0;
  }
}
