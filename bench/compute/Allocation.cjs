const { Dice, measure } = require("./rounds.cjs");

class Tree {
  constructor(key, left, right) {
    this.key = key;
    this.left = left;
    this.right = right;
  }
}

class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  plus(other) {
    return new Point((this.x + other.x) & 1023, (this.y + other.y) & 1023);
  }
}

function withKey(tree, key) {
  if (tree === null) return new Tree(key, null, null);
  if (key < tree.key) return new Tree(tree.key, withKey(tree.left, key), tree.right);
  return key > tree.key ? new Tree(tree.key, tree.left, withKey(tree.right, key)) : tree;
}

function heightOf(tree) {
  return tree === null ? 0 : 1 + Math.max(heightOf(tree.left), heightOf(tree.right));
}

measure(() => {
  const dice = new Dice();
  let total = 0;
  for (let i = 0; i < 50; i++) {
    let tree = null;
    for (let j = 0; j < 2000; j++) tree = withKey(tree, dice.below(50000));
    const trail = new Array(20000);
    trail[0] = new Point(i, 0);
    for (let j = 1; j < trail.length; j++) trail[j] = trail[j - 1].plus(new Point(j, 3));
    total += heightOf(tree) + trail[19999].x + trail[777].y;
  }
  return total;
});
