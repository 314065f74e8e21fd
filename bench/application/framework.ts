/** The classes that every feature of the generated application builds on, by name. */
export const FRAMEWORK: Readonly<Record<string, string>> = {
  Context: `/** What the features share: their services, and a checksum of all that they show. */
public class Context {
  private final Map<String, Object> services = new HashMap<>();
  private int checksum;
  private int shown;

  public void register(String name, Object service) {
    services.put(name, service);
  }

  public Object lookUp(String name) {
    Object service = services.get(name);
    if (service == null) throw new IllegalStateException("no service " + name);
    return service;
  }

  public void show(String text) {
    checksum = (checksum * 31 + (text.hashCode() & 0xffff)) % 1000003;
    shown++;
  }

  public String summary() {
    return shown + " lines, checksum " + checksum;
  }
}`,

  Entity: `/** Something that a repository can hold. */
public abstract class Entity {
  private final int id;
  private int version;

  protected Entity(int id) {
    this.id = id;
  }

  public int getId() {
    return id;
  }

  protected void touch() {
    version++;
  }

  public abstract String describe();

  @Override
  public String toString() {
    return "#" + id + "." + version + " " + describe();
  }
}`,

  Repository: `/** Entities by id, in the order in which they came. */
public class Repository<T extends Entity> {
  private final Map<Integer, T> byId = new LinkedHashMap<>();
  private final List<Consumer<? super T>> listeners = new ArrayList<>();

  public void onSave(Consumer<? super T> listener) {
    listeners.add(listener);
  }

  public void save(T entity) {
    byId.put(entity.getId(), entity);
    for (Consumer<? super T> listener : listeners) listener.accept(entity);
  }

  public Optional<T> find(int id) {
    return Optional.ofNullable(byId.get(id));
  }

  public List<T> all() {
    return new ArrayList<>(byId.values());
  }

  public List<T> where(Predicate<? super T> test) {
    List<T> found = new ArrayList<>();
    for (T entity : byId.values()) {
      if (test.test(entity)) found.add(entity);
    }
    return found;
  }
}`,

  Rule: `/** A condition that an entity must meet. */
public interface Rule<T> {
  void check(T entity) throws Violation;

  default Rule<T> and(Rule<? super T> next) {
    return entity -> {
      check(entity);
      next.check(entity);
    };
  }
}`,

  Violation: `public class Violation extends Exception {
  public Violation(String field, String problem) {
    super(field + " " + problem);
  }
}`,

  Screen: `/** Shows the entities of one feature as a table. */
public abstract class Screen<T extends Entity> {
  protected final Context context;
  private final Map<String, Function<T, String>> columns = new LinkedHashMap<>();

  protected Screen(Context context) {
    this.context = context;
  }

  protected void addColumn(String title, Function<T, String> cell) {
    columns.put(title, cell);
  }

  protected abstract List<T> load();

  protected abstract void showTotals();

  public void open() {
    for (T row : load()) {
      for (Map.Entry<String, Function<T, String>> column : columns.entrySet()) {
        context.show(column.getKey() + ": " + column.getValue().apply(row));
      }
    }
    showTotals();
  }
}`,
};
