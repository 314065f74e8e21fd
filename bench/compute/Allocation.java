/** Makes objects that die young: the paths of a persistent search tree, and immutable points. */
public class Allocation {
  static final class Tree {
    final int key;
    final Tree left;
    final Tree right;

    Tree(int key, Tree left, Tree right) {
      this.key = key;
      this.left = left;
      this.right = right;
    }
  }

  static final class Point {
    final int x;
    final int y;

    Point(int x, int y) {
      this.x = x;
      this.y = y;
    }

    Point plus(Point other) {
      return new Point((x + other.x) & 1023, (y + other.y) & 1023);
    }
  }

  static Tree with(Tree tree, int key) {
    if (tree == null) return new Tree(key, null, null);
    if (key < tree.key) return new Tree(tree.key, with(tree.left, key), tree.right);
    return key > tree.key ? new Tree(tree.key, tree.left, with(tree.right, key)) : tree;
  }

  static int heightOf(Tree tree) {
    return tree == null ? 0 : 1 + Math.max(heightOf(tree.left), heightOf(tree.right));
  }

  static int run() {
    Dice dice = new Dice();
    int total = 0;
    for (int i = 0; i < 50; i++) {
      Tree tree = null;
      for (int j = 0; j < 2000; j++) tree = with(tree, dice.below(50000));
      Point[] trail = new Point[20000];
      trail[0] = new Point(i, 0);
      for (int j = 1; j < trail.length; j++) trail[j] = trail[j - 1].plus(new Point(j, 3));
      total += heightOf(tree) + trail[19999].x + trail[777].y;
    }
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Allocation::run);
  }
}
