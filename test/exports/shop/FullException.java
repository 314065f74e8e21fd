package shop;

public class FullException extends RuntimeException {
  public final int limit;

  public FullException(int limit, Throwable cause) {
    super("at most " + limit, cause);
    this.limit = limit;
  }
}
