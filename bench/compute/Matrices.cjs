const { Dice, measure } = require("./rounds.cjs");

const newMatrix = (rows, columns) => Array.from({ length: rows }, () => new Int32Array(columns));

function randomMatrix(dice, size) {
  const matrix = newMatrix(size, size);
  for (const row of matrix) {
    for (let i = 0; i < size; i++) row[i] = dice.below(20);
  }
  return matrix;
}

function multiply(a, b) {
  const size = a.length;
  const product = newMatrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += a[i][k] * b[k][j];
      product[i][j] = sum;
    }
  }
  return product;
}

function editDistance(from, to) {
  const table = newMatrix(from.length + 1, to.length + 1);
  for (let i = 0; i <= from.length; i++) table[i][0] = i;
  for (let j = 0; j <= to.length; j++) table[0][j] = j;
  for (let i = 1; i <= from.length; i++) {
    for (let j = 1; j <= to.length; j++) {
      const replaced = table[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      table[i][j] = Math.min(replaced, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
    }
  }
  return table[from.length][to.length];
}

function countPrimes(limit) {
  const isComposite = new Uint8Array(limit);
  let count = 0;
  for (let i = 2; i < limit; i++) {
    if (isComposite[i]) continue;
    count++;
    for (let j = i + i; j < limit; j += i) isComposite[j] = 1;
  }
  return count;
}

measure(() => {
  const dice = new Dice();
  const product = multiply(randomMatrix(dice, 180), randomMatrix(dice, 180));
  let total = product[17][42] + countPrimes(2000000);
  const words = randomMatrix(dice, 180);
  for (let i = 1; i < 60; i++) total += editDistance(words[i - 1], words[i]);
  return total;
});
