/** Multiplies matrices, fills a table of edit distances, and sieves primes. */
public class Matrices {
  static int[][] randomMatrix(Dice dice, int size) {
    int[][] matrix = new int[size][size];
    for (int[] row : matrix) {
      for (int i = 0; i < size; i++) row[i] = dice.below(20);
    }
    return matrix;
  }

  static int[][] multiply(int[][] a, int[][] b) {
    int size = a.length;
    int[][] product = new int[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int sum = 0;
        for (int k = 0; k < size; k++) sum += a[i][k] * b[k][j];
        product[i][j] = sum;
      }
    }
    return product;
  }

  static int editDistance(int[] from, int[] to) {
    int[][] table = new int[from.length + 1][to.length + 1];
    for (int i = 0; i <= from.length; i++) table[i][0] = i;
    for (int j = 0; j <= to.length; j++) table[0][j] = j;
    for (int i = 1; i <= from.length; i++) {
      for (int j = 1; j <= to.length; j++) {
        int replaced = table[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
        table[i][j] = Math.min(replaced, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
      }
    }
    return table[from.length][to.length];
  }

  static int countPrimes(int limit) {
    boolean[] isComposite = new boolean[limit];
    int count = 0;
    for (int i = 2; i < limit; i++) {
      if (isComposite[i]) continue;
      count++;
      for (int j = i + i; j < limit; j += i) isComposite[j] = true;
    }
    return count;
  }

  static int run() {
    Dice dice = new Dice();
    int[][] product = multiply(randomMatrix(dice, 180), randomMatrix(dice, 180));
    int total = product[17][42] + countPrimes(2000000);
    int[][] words = randomMatrix(dice, 180);
    for (int i = 1; i < 60; i++) total += editDistance(words[i - 1], words[i]);
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Matrices::run);
  }
}
