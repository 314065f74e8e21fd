const { Dice, measure } = require("./rounds.cjs");

class Particle {
  constructor(x, y) {
    this.x = x;
    this.y = y;
    this.speedX = 0;
    this.speedY = 0;
  }

  pullTowards(other) {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const force = 0.01 - 0.02 / Math.sqrt(dx * dx + dy * dy + 0.5);
    this.speedX = this.speedX * 0.9 + dx * force;
    this.speedY = this.speedY * 0.9 + dy * force;
    this.x += this.speedX;
    this.y += this.speedY;
  }
}

function blur(signal) {
  for (let i = 1; i < signal.length - 1; i++) signal[i] = (signal[i - 1] + signal[i + 1]) * 0.25 + signal[i] * 0.5;
}

measure(() => {
  const dice = new Dice();
  const chain = [];
  for (let i = 0; i < 500; i++) chain.push(new Particle(dice.below(1000) / 8, dice.below(1000) / 8));
  const signal = new Float32Array(2000);
  for (let i = 0; i < signal.length; i++) signal[i] = dice.below(1000);
  for (let step = 0; step < 1500; step++) {
    for (let i = 1; i < chain.length; i++) chain[i].pullTowards(chain[i - 1]);
    blur(signal);
  }
  return Math.trunc(chain[10].x * 100) + Math.trunc(signal[1000]);
});
