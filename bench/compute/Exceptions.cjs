const { Dice, measure } = require("./rounds.cjs");

/** It does not extend Error, so it records no stack: neither does compiled Java. */
class Refusal {
  constructor(missing) {
    this.message = "not enough money";
    this.missing = missing;
  }
}

class Account {
  balance = 0;
  attempts = 0;

  withdraw(amount) {
    if (amount > this.balance) throw new Refusal(amount - this.balance);
    this.balance -= amount;
  }

  pay(amount) {
    try {
      this.withdraw(amount + 1);
    } finally {
      this.attempts++;
    }
  }
}

measure(() => {
  const dice = new Dice();
  const account = new Account();
  let total = 0;
  for (let i = 0; i < 100000; i++) {
    try {
      account.pay(dice.below(100));
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      total += refusal.missing + refusal.message.length;
      account.balance += 350;
    }
  }
  return total + account.attempts;
});
