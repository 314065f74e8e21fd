/** Algorithms on whole numbers of any size. */
import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { Math } from "../../java/lang/Math.ts";
import { JsBigInt } from "../js/JsBigInt.ts";

export function big(value: double): JsBigInt {
  return JsBigInt.ofNumber(value);
}

export function gcd(first: JsBigInt, second: JsBigInt): JsBigInt {
  let a = first;
  let b = second;
  while (b.sign() !== 0) {
    const rest = a.remainder(b);
    a = b;
    b = rest;
  }
  return a.abs();
}

/** Rounded down, by Newton's method from above. */
export function squareRoot(value: JsBigInt): JsBigInt {
  if (value.sign() === 0) return value;
  let root = big(1).shiftLeft((value.bitLength() + 1) / 2);
  while (true) {
    const next = root.add(value.divide(root)).shiftLeft(-1);
    if (next.compare(root) >= 0) return root;
    root = next;
  }
}

export function modularPower(base: JsBigInt, exponent: JsBigInt, modulus: JsBigInt): JsBigInt {
  const factor = base.mod(modulus);
  let result = big(1).mod(modulus);
  for (const bit of exponent.toText(2).toCharArray()) {
    result = result.multiply(result).remainder(modulus);
    if (bit === char("1")) result = result.multiply(factor).remainder(modulus);
  }
  return result;
}

export function modularInverse(value: JsBigInt, modulus: JsBigInt): JsBigInt {
  let a = modulus;
  let b = value.mod(modulus);
  let factorOfA = big(0);
  let factorOfB = big(1);
  while (b.sign() !== 0) {
    const quotient = a.divide(b);
    const rest = a.subtract(quotient.multiply(b));
    const factor = factorOfA.subtract(quotient.multiply(factorOfB));
    a = b;
    b = rest;
    factorOfA = factorOfB;
    factorOfB = factor;
  }
  if (a.compare(big(1)) !== 0) throw new ArithmeticException("BigInteger not invertible.");
  return factorOfA.mod(modulus);
}

/** Miller and Rabin's test. The first 13 primes as bases decide below 2^81; above, random bases follow. */
export function isProbablyPrime(value: JsBigInt, certainty: int): boolean {
  if (value.compare(big(2)) < 0) return false;
  const primes: int[] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
  for (const prime of primes) if (value.remainder(big(prime)).sign() === 0) return value.compare(big(prime)) === 0;
  for (const prime of primes) if (provesComposite(big(prime), value)) return false;
  for (let round = value.bitLength() > 81 ? Math.min(certainty, 128) / 2 : -1; round >= 0; round--) {
    if (provesComposite(big(2 + Math.floor(Math.random() * 9e15)), value)) return false;
  }
  return true;
}

function provesComposite(base: JsBigInt, value: JsBigInt): boolean {
  const minusOne = value.subtract(big(1));
  const twos = trailingZeroBits(minusOne);
  let power = modularPower(base, minusOne.shiftLeft(-twos), value);
  if (power.compare(big(1)) === 0) return false;
  for (let i = 0; i < twos; i++) {
    if (power.compare(minusOne) === 0) return false;
    power = power.multiply(power).remainder(value);
  }
  return true;
}

/** -1 for zero. */
export function trailingZeroBits(value: JsBigInt): int {
  return value.and(value.negate()).bitLength() - 1;
}
