import com.google.common.base.*;
import com.google.common.base.Strings;
import com.google.common.collect.*;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Indexes documents with Guava's splitters, multisets, multimaps, tables, orderings and immutable collections. */
public class Guava {
  static final class Document implements Comparable<Document> {
    final int id;
    final String author;
    final ImmutableList<String> words;

    Document(int id, String author, Iterable<String> words) {
      this.id = id;
      this.author = Preconditions.checkNotNull(author);
      this.words = ImmutableList.copyOf(words);
    }

    public int compareTo(Document other) {
      return ComparisonChain.start().compare(author, other.author).compare(id, other.id).result();
    }

    public boolean equals(Object other) {
      return other instanceof Document && compareTo((Document) other) == 0;
    }

    public int hashCode() {
      return Objects.hashCode(id, author);
    }
  }

  static int run(List<String> lines) {
    Splitter splitter = Splitter.on(CharMatcher.anyOf(" ,.")).trimResults().omitEmptyStrings();
    List<Document> documents = Lists.newArrayList();
    for (String line : lines) {
      List<String> parts = Splitter.on(':').limit(2).splitToList(line);
      documents.add(new Document(documents.size(), parts.get(0), splitter.split(parts.get(1))));
    }
    Multiset<String> counts = HashMultiset.create();
    SetMultimap<String, Document> index = HashMultimap.create();
    Table<String, Integer, Integer> lengths = HashBasedTable.create();
    SortedMultiset<Integer> sizes = TreeMultiset.create();
    for (Document document : documents) {
      counts.addAll(document.words);
      sizes.add(document.words.size());
      for (String word : document.words) {
        index.put(word, document);
        int before = MoreObjects.firstNonNull(lengths.get(document.author, word.length()), 0);
        lengths.put(document.author, word.length(), before + 1);
      }
    }
    Ordering<String> byCount = Ordering.<Integer>natural().<String>onResultOf(counts::count).compound(Ordering.<String>natural());
    List<String> common = byCount.greatestOf(counts.elementSet(), 12);
    int total = lengths.size() + sizes.headMultiset(20, BoundType.OPEN).size();
    for (List<String> pair : Lists.partition(common, 2)) {
      Set<Document> both = Sets.intersection(index.get(pair.get(0)), index.get(pair.get(1)));
      total += ImmutableSortedSet.copyOf(both).first().id + both.size();
    }
    ImmutableListMultimap<String, Document> byAuthor = Multimaps.index(documents, document -> document.author);
    ImmutableMap<String, Integer> ranks = Maps.toMap(byAuthor.keySet(), author -> byAuthor.get(author).size());
    for (Map.Entry<String, Integer> rank : ranks.entrySet()) {
      ImmutableSet<String> own = FluentIterable.from(byAuthor.get(rank.getKey()))
          .transformAndConcat(document -> document.words).filter(word -> word.length() > 5).toSet();
      String name = CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, Joiner.on('-').join(Iterables.limit(own, 5)));
      total = Words.checksum(total + own.size() + Ints.max(rank.getValue(), 3), Strings.padEnd(name, 50, '.'));
    }
    return total;
  }

  public static void main(String[] args) {
    Dice dice = new Dice();
    List<String> lines = Lists.newArrayList();
    for (int i = 0; i < 2000; i++) {
      lines.add(Words.word(dice) + ": " + Words.sentence(dice, 3 + dice.below(20)) + ", " + Words.sentence(dice, 8) + ".");
    }
    Rounds.measure(() -> run(lines));
  }
}
