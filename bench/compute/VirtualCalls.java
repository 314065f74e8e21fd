/** Evaluates a tree of formulas of six classes. */
public class VirtualCalls {
  interface Formula {
    int valueAt(int x);
  }

  static class Constant implements Formula {
    private final int value;

    Constant(int value) {
      this.value = value;
    }

    public int valueAt(int x) {
      return value;
    }
  }

  static class Variable implements Formula {
    public int valueAt(int x) {
      return x;
    }
  }

  abstract static class Operation implements Formula {
    final Formula left;
    final Formula right;

    Operation(Formula left, Formula right) {
      this.left = left;
      this.right = right;
    }

    abstract int combine(int a, int b);

    public int valueAt(int x) {
      return combine(left.valueAt(x), right.valueAt(x)) & 0x3fff;
    }
  }

  static class Sum extends Operation {
    Sum(Formula left, Formula right) {
      super(left, right);
    }

    int combine(int a, int b) {
      return a + b;
    }
  }

  static class Product extends Operation {
    Product(Formula left, Formula right) {
      super(left, right);
    }

    int combine(int a, int b) {
      return a * b + 1;
    }
  }

  static class Larger extends Operation {
    Larger(Formula left, Formula right) {
      super(left, right);
    }

    int combine(int a, int b) {
      return Math.max(a, b);
    }
  }

  static class Distance extends Operation {
    Distance(Formula left, Formula right) {
      super(left, right);
    }

    int combine(int a, int b) {
      return Math.abs(a - b);
    }
  }

  static Formula grow(Dice dice, int depth) {
    if (depth == 0) return dice.below(2) == 0 ? new Variable() : new Constant(dice.below(100));
    Formula left = grow(dice, depth - 1);
    Formula right = grow(dice, depth - 1);
    switch (dice.below(4)) {
      case 0:
        return new Sum(left, right);
      case 1:
        return new Product(left, right);
      case 2:
        return new Larger(left, right);
      default:
        return new Distance(left, right);
    }
  }

  static int run() {
    Formula formula = grow(new Dice(), 9);
    int total = 0;
    for (int x = 0; x < 3000; x++) total += formula.valueAt(x);
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(VirtualCalls::run);
  }
}
