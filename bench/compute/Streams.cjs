const { Dice, measure } = require("./rounds.cjs");

function query(sales, least) {
  const revenue = sales
    .filter((sale) => sale.units > least)
    .map((sale) => sale.units * sale.price)
    .reduce((sum, amount) => sum + amount, 0);
  const regions = sales.filter((sale) => sale.price < least).map((sale) => sale.region);
  const byRegion = new Map();
  for (const sale of sales) {
    const group = byRegion.get(sale.region);
    if (group === undefined) byRegion.set(sale.region, [sale]);
    else group.push(sale);
  }
  const hasLarge = sales.some((sale) => sale.units * sale.price > 1870 + least);
  return (revenue % 1000) + regions.length + byRegion.get("region 3").length + (hasLarge ? 1 : 0);
}

measure(() => {
  const dice = new Dice();
  const sales = [];
  for (let i = 0; i < 5000; i++)
    sales.push({ region: `region ${dice.below(12)}`, units: dice.below(20), price: dice.below(100) });
  let total = 0;
  for (let i = 0; i < 150; i++) total += query(sales, i % 20);
  return total;
});
