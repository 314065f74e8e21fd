const { Dice, measure } = require("./rounds.cjs");

class Constant {
  constructor(value) {
    this.value = value;
  }

  valueAt() {
    return this.value;
  }
}

class Variable {
  valueAt(x) {
    return x;
  }
}

class Operation {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  valueAt(x) {
    return this.combine(this.left.valueAt(x), this.right.valueAt(x)) & 0x3fff;
  }
}

class Sum extends Operation {
  combine(a, b) {
    return a + b;
  }
}

class Product extends Operation {
  combine(a, b) {
    return a * b + 1;
  }
}

class Larger extends Operation {
  combine(a, b) {
    return Math.max(a, b);
  }
}

class Distance extends Operation {
  combine(a, b) {
    return Math.abs(a - b);
  }
}

function grow(dice, depth) {
  if (depth === 0) return dice.below(2) === 0 ? new Variable() : new Constant(dice.below(100));
  const left = grow(dice, depth - 1);
  const right = grow(dice, depth - 1);
  return new [Sum, Product, Larger, Distance][dice.below(4)](left, right);
}

measure(() => {
  const formula = grow(new Dice(), 9);
  let total = 0;
  for (let x = 0; x < 3000; x++) total += formula.valueAt(x);
  return total;
});
