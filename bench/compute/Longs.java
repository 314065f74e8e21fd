/** Hashes with 64 bits, draws numbers from a generator with a long state, and keeps sums of money. */
public class Longs {
  static class Generator {
    private long state = 88172645463325252L;

    long next() {
      state ^= state << 13;
      state ^= state >>> 7;
      state ^= state << 17;
      return state;
    }
  }

  static long hash(byte[] bytes) {
    long hash = 0xcbf29ce484222325L;
    for (byte b : bytes) hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    return hash;
  }

  static long mix(long x) {
    x = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }

  static int run() {
    Generator generator = new Generator();
    byte[] bytes = new byte[1000];
    long[] balances = new long[64];
    long total = 0;
    for (int block = 0; block < 100; block++) {
      for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) generator.next();
      total += hash(bytes);
      for (int i = 0; i < 1000; i++) total ^= mix(total + i);
      for (int i = 0; i < 1000; i++) {
        long cents = (long) i * block * 100003 % 1000000007;
        if (cents > balances[i & 63] / 16) balances[i & 63] += cents;
      }
    }
    for (long balance : balances) total += balance;
    return (int) (total ^ (total >>> 32));
  }

  public static void main(String[] args) {
    Rounds.measure(Longs::run);
  }
}
