const { Dice, measure } = require("./rounds.cjs");

measure(() => {
  const dice = new Dice();
  const customers = [];
  for (let i = 0; i < 5000; i++) customers.push({ id: i * 7, city: `city ${dice.below(800)}` });
  let total = 0;
  for (let day = 0; day < 20; day++) {
    const visits = new Map();
    const byId = new Map();
    const served = new Set();
    for (let i = 0; i < 20000; i++) {
      const customer = customers[dice.below(customers.length)];
      visits.set(customer.city, (visits.get(customer.city) ?? 0) + 1);
      if (!served.has(customer)) {
        served.add(customer);
        byId.set(customer.id, customer);
      }
      if (byId.has(i)) total++;
    }
    for (const [city, count] of visits) total += city.length * count;
    total += served.size;
  }
  return total;
});
