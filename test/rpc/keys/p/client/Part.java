package p.client;

import java.io.Serializable;
import java.util.*;

/** A key in cycles. The fields by which it is hashed and sorted travel after those that lead back to it. */
public class Part implements Serializable, Comparable<Part> {
  static class Bag extends HashSet<Part> {}

  /** Its hash needs a set that is filled after the one that holds it. */
  static class Group implements Serializable {
    Set<Group> groups = new HashSet<>();
    Set<Part> members = new HashSet<>();

    @Override
    public int hashCode() {
      return members.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Group && members.equals(((Group) other).members);
    }
  }

  Set<Part> bag = new Bag();
  Copy copy;
  Group group;
  Set<Part> hashed = new HashSet<>();
  Set<Part> linked = new LinkedHashSet<>();
  Map<Part, Integer> map = new HashMap<>();
  TreeMap<Part, Integer> sorted = new TreeMap<>();
  String text;

  static Part graph(Random random) {
    Part[] all = new Part[2 + random.nextInt(6)];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Part();
      all[i].text = "p" + i;
      all[i].group = new Group();
      all[i].group.members.add(all[i]);
    }
    for (Part part : all) {
      for (int count = random.nextInt(4); count > 0; count--) {
        List<Set<Part>> sets = Arrays.asList(part.bag, part.hashed, part.linked);
        sets.get(random.nextInt(3)).add(all[random.nextInt(all.length)]);
        part.map.put(all[random.nextInt(all.length)], count);
        part.sorted.put(all[random.nextInt(all.length)], count);
        part.group.groups.add(all[random.nextInt(all.length)].group);
      }
      part.copy = new Copy(Collections.singletonMap(part.text, part));
    }
    return all[0];
  }

  /** Shows what each container holds, and whether it finds that. */
  public String describe() {
    TreeMap<String, String> lines = new TreeMap<>();
    for (Deque<Part> unvisited = new ArrayDeque<>(Arrays.asList(this)); !unvisited.isEmpty(); ) {
      Part part = unvisited.pop();
      StringBuilder line = new StringBuilder(part.linked + " " + part.sorted + new TreeMap<>(part.map) + part.copy.parts);
      line.append(part.group.groups.size()).append(part.group.groups.containsAll(new ArrayList<>(part.group.groups)));
      for (Set<Part> set : Arrays.asList(part.bag, part.hashed, part.linked, part.map.keySet(), part.sorted.keySet())) {
        line.append(new TreeSet<>(set)).append(set.containsAll(new ArrayList<>(set)));
        if (!lines.containsKey(part.text)) {
          unvisited.addAll(set);
        }
      }
      lines.put(part.text, line.toString());
    }
    return lines.toString();
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Part && text.equals(((Part) other).text);
  }

  @Override
  public int compareTo(Part other) {
    return text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return text;
  }
}
