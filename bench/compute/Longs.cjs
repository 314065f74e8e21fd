const { measure } = require("./rounds.cjs");

class Generator {
  state = 88172645463325252n;

  next() {
    this.state ^= BigInt.asUintN(64, this.state << 13n);
    this.state ^= this.state >> 7n;
    this.state ^= BigInt.asUintN(64, this.state << 17n);
    return this.state;
  }
}

function hash(bytes) {
  let hash = 0xcbf29ce484222325n;
  for (const b of bytes) hash = BigInt.asUintN(64, (hash ^ BigInt(b)) * 0x100000001b3n);
  return hash;
}

function mix(x) {
  x = BigInt.asUintN(64, (x ^ (x >> 30n)) * 0xbf58476d1ce4e5b9n);
  x = BigInt.asUintN(64, (x ^ (x >> 27n)) * 0x94d049bb133111ebn);
  return x ^ (x >> 31n);
}

measure(() => {
  const generator = new Generator();
  const bytes = new Uint8Array(1000);
  const balances = new BigInt64Array(64);
  let total = 0n;
  for (let block = 0; block < 100; block++) {
    for (let i = 0; i < bytes.length; i++) bytes[i] = Number(generator.next() & 0xffn);
    total = BigInt.asUintN(64, total + hash(bytes));
    for (let i = 0; i < 1000; i++) total ^= mix(BigInt.asUintN(64, total + BigInt(i)));
    for (let i = 0; i < 1000; i++) {
      const cents = (BigInt(i) * BigInt(block) * 100003n) % 1000000007n;
      if (cents > balances[i & 63] / 16n) balances[i & 63] += cents;
    }
  }
  for (const balance of balances) total = BigInt.asUintN(64, total + balance);
  return Number(BigInt.asIntN(32, total ^ (total >> 32n)));
});
