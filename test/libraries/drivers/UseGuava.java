import static support.Lines.*;

import com.google.common.base.*;
import com.google.common.cache.*;
import com.google.common.collect.*;
import com.google.common.escape.*;
import com.google.common.graph.*;
import com.google.common.hash.*;
import com.google.common.html.HtmlEscapers;
import com.google.common.io.*;
import com.google.common.math.*;
import com.google.common.net.*;
import com.google.common.primitives.*;
import com.google.common.reflect.TypeToken;
import com.google.common.util.concurrent.*;
import java.io.StringReader;
import java.math.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.Stream;

public class UseGuava {
  public static void main(String[] args) throws Exception {
    show(Splitter.on(',').trimResults().omitEmptyStrings().splitToList(" a, ,b ,c").size());
    show(CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, "max_line_width"), LongMath.binomial(60, 30));
    Multiset<String> words = HashMultiset.create(List.of("to", "be", "or", "not", "to", "be"));
    show(words.count("be"), words, Range.closedOpen(1, 5).contains(5));
    attempt(() -> LongMath.checkedPow(10, 19));
    show("--");

    show(ImmutableSortedMap.of("b", 2, "a", 1), ImmutableBiMap.of(1, "x").inverse(), ImmutableSet.of(3, 1, 3, 2));
    attempt(() -> ImmutableMap.builder().put(1, 2).put(1, 3).buildOrThrow());
    show(Multimaps.index(List.of("fig", "pear", "nut"), String::length), Sets.powerSet(ImmutableSet.of(1, 2)).size());
    show(Lists.cartesianProduct(List.of(1, 2), List.of("a", "b")), Lists.partition(List.of(1, 2, 3), 2));
    show(Maps.difference(ImmutableMap.of(1, 2, 3, 4), ImmutableMap.of(1, 3, 5, 6)), Collections2.permutations(List.of(1, 2, 3)).size());
    Table<String, Integer, Double> table = TreeBasedTable.create();
    table.put("row", 2, 0.5);
    table.put("row", 1, 1e10);
    show(table, Tables.transpose(table), Ordering.natural().reverse().greatestOf(List.of(4, 2, 9), 2));
    RangeSet<Integer> ranges = TreeRangeSet.create();
    ranges.add(Range.closed(1, 10));
    ranges.remove(Range.open(3, 5));
    show(ranges, ranges.complement(), ContiguousSet.create(Range.closed(1, 3), DiscreteDomain.integers()));
    show(Stream.of(Range.closed(1, 2), Range.atLeast(7)).collect(ImmutableRangeSet.toImmutableRangeSet()));
    show(MinMaxPriorityQueue.create(List.of(5, 1, 9)).peekLast(), Streams.zip(Stream.of(1, 2), Stream.of("a", "b"), (n, s) -> s + n).toList());
    show(Joiner.on("; ").withKeyValueSeparator("=").useForNull("?").join(Collections.singletonMap("k", null)));
    show(CharMatcher.whitespace().trimAndCollapseFrom(" a \t b ", '_'), Splitter.onPattern("\\d+").splitToList("a12b"), Strings.padStart("7", 3, '0'));
    show(MoreObjects.toStringHelper("Point").add("x", 1.0).add("tags", new int[] {1}), Enums.getIfPresent(RoundingMode.class, "UP"));
    attempt(() -> Preconditions.checkElementIndex(3, 3));
    show(BigIntegerMath.sqrt(BigIntegerMath.factorial(40), RoundingMode.HALF_EVEN), LongMath.isPrime(9007199254740881L), DoubleMath.log2(1000, RoundingMode.UP));
    show(Stats.of(1, 2, 4.5).sampleStandardDeviation(), Quantiles.median().compute(1, 5, 2, 8));
    show(UnsignedLong.valueOf("18446744073709551615").dividedBy(UnsignedLong.valueOf(7)), Ints.tryParse("x"), Doubles.tryParse("1e3"), ImmutableIntArray.of(1, 2));
    for (HashFunction function : List.of(Hashing.murmur3_128(), Hashing.sipHash24(), Hashing.sha256(), Hashing.crc32(), Hashing.farmHashFingerprint64())) {
      show(function.hashString("Gr\u00fc\u00dfe aus der Ferne", StandardCharsets.UTF_8));
    }
    BloomFilter<Integer> filter = BloomFilter.create(Funnels.integerFunnel(), 100);
    filter.put(42);
    show(filter.mightContain(42), filter.mightContain(43), BaseEncoding.base32().encode(new byte[] {1, 2, -3}));
    show(CharStreams.readLines(new StringReader("a\r\nb")), ByteSource.wrap(new byte[] {104, 105}).asCharSource(StandardCharsets.UTF_8).read());
    show(HtmlEscapers.htmlEscaper().escape("<a&b>"), UrlEscapers.urlFragmentEscaper().escape("a b\u20ac"), MediaType.parse("text/html; charset=utf-8"));
    show(InternetDomainName.from("www.example.co.uk").topPrivateDomain(), HostAndPort.fromString("[::1]:80").getPort());
    LoadingCache<Integer, String> cache = CacheBuilder.newBuilder().maximumSize(2).recordStats().build(CacheLoader.from(n -> "#" + n));
    for (int key : new int[] {1, 2, 1, 3, 2}) {
      cache.get(key);
    }
    show(cache.stats().hitCount(), cache.stats().evictionCount(), Interners.newWeakInterner().intern("x"));
    MutableGraph<String> graph = GraphBuilder.directed().build();
    graph.putEdge("a", "b");
    graph.putEdge("b", "c");
    show(Graphs.hasCycle(graph), ImmutableList.copyOf(Traverser.forGraph(graph).depthFirstPostOrder("a")));
    SettableFuture<Integer> future = SettableFuture.create();
    ListenableFuture<String> text = Futures.transform(future, n -> "got " + n, MoreExecutors.directExecutor());
    future.set(7);
    show(text.get());
    show(new TypeToken<Map<String, List<Integer>>>() {}.resolveType(Map.class.getTypeParameters()[1]));
  }
}
