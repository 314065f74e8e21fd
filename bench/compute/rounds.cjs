/** Runs a piece of work several times, and prints each round's milliseconds and result. */
function measure(work) {
  for (let round = 0; round < 10; round++) {
    const start = performance.now();
    const result = work();
    console.log(`time ${performance.now() - start}`);
    console.log(`result ${result}`);
  }
}

/** The same numbers as `Dice.java`. */
class Dice {
  state = 42;

  below(limit) {
    this.state = (this.state * 75 + 74) % 65537;
    return this.state % limit;
  }
}

module.exports = { Dice, measure };
