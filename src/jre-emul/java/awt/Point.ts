import { Serializable } from "../io/Serializable.ts";
import { Math } from "../lang/Math.ts";
import { Point2D } from "./geom/Point2D.ts";

/** A place on a grid. Code that draws nothing uses it as a pair of coordinates. */
export class Point extends Point2D {
  x: int = 0;
  y: int = 0;

  constructor() {
    super();
  }

  new$at(x: int, y: int): void {
    this.x = x;
    this.y = y;
  }

  new$copy(other: Point): void {
    thisConstructor(other.x, other.y);
  }

  getX(): double {
    return this.x;
  }

  getY(): double {
    return this.y;
  }

  getLocation(): Point {
    return construct<Point>().new$at(this.x, this.y);
  }

  setLocation(x: double, y: double): void {
    this.x = int(Math.floor(x + 0.5));
    this.y = int(Math.floor(y + 0.5));
  }

  setLocation$whole(x: int, y: int): void {
    this.move(x, y);
  }

  setLocation$copy(other: Point): void {
    this.setLocation$whole(other.x, other.y);
  }

  move(x: int, y: int): void {
    this.x = x;
    this.y = y;
  }

  translate(right: int, down: int): void {
    this.x += right;
    this.y += down;
  }

  toString(): string {
    return `${this.getClass().getName()}[x=${this.x},y=${this.y}]`;
  }
}
export interface Point extends Serializable {}
