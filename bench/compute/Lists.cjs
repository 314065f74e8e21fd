const { Dice, measure } = require("./rounds.cjs");

class Town {
  roads = [];
  distance = 0;
}

function distancesFrom(start, towns) {
  for (const town of towns) town.distance = -1;
  const distances = [];
  const waiting = [start];
  start.distance = 0;
  while (waiting.length > 0) {
    const town = waiting.shift();
    distances.push(town.distance * 50);
    for (const next of town.roads) {
      if (next.distance < 0) {
        next.distance = town.distance + 1;
        waiting.push(next);
      }
    }
  }
  return distances;
}

measure(() => {
  const dice = new Dice();
  const towns = [];
  for (let i = 0; i < 3000; i++) towns.push(new Town());
  for (let i = 0; i < 12000; i++) towns[dice.below(3000)].roads.push(towns[dice.below(3000)]);
  let total = 0;
  for (let i = 0; i < 300; i++) {
    for (const distance of distancesFrom(towns[i], towns)) total += distance;
  }
  return total;
});
