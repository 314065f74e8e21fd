/** Withdraws from accounts through a few calls. One withdrawal in about eight is refused with an exception. */
public class Exceptions {
  static class Refusal extends Exception {
    final int missing;

    Refusal(int missing) {
      super("not enough money");
      this.missing = missing;
    }
  }

  static class Account {
    int balance;
    int attempts;

    void withdraw(int amount) throws Refusal {
      if (amount > balance) throw new Refusal(amount - balance);
      balance -= amount;
    }

    void pay(int amount) throws Refusal {
      try {
        withdraw(amount + 1);
      } finally {
        attempts++;
      }
    }
  }

  static int run() {
    Dice dice = new Dice();
    Account account = new Account();
    int total = 0;
    for (int i = 0; i < 100000; i++) {
      try {
        account.pay(dice.below(100));
      } catch (Refusal refusal) {
        total += refusal.missing + refusal.getMessage().length();
        account.balance += 350;
      }
    }
    return total + account.attempts;
  }

  public static void main(String[] args) {
    Rounds.measure(Exceptions::run);
  }
}
