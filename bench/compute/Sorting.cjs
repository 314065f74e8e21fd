const { Dice, measure } = require("./rounds.cjs");

const compareText = (one, other) => (one < other ? -1 : one > other ? 1 : 0);

measure(() => {
  const dice = new Dice();
  const players = [];
  for (let i = 0; i < 30000; i++) players.push({ name: `p${dice.below(9000)}`, score: dice.below(500) });
  players.sort((one, other) => one.score - other.score || compareText(one.name, other.name));
  let total = players[1000].name.length;
  players.sort((one, other) => other.name.length - one.name.length);
  const numbers = new Int32Array(100000);
  for (let i = 0; i < numbers.length; i++) numbers[i] = dice.below(60000);
  numbers.sort();
  for (let i = 0; i < players.length; i += 100) total += players[i].score + numbers[i];
  return total;
});
