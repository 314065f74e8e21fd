package shop;

public abstract class Visitor {
  public final StringBuilder log = new StringBuilder(start());

  protected abstract String start();

  public void visit(Item item) {
    log.append(item.name());
  }
}
