import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { Double as BoxedDouble } from "../../lang/Double.ts";
import { Long } from "../../lang/Long.ts";
import { Math } from "../../lang/Math.ts";

/** A place in the plane, of any precision. */
export abstract class Point2D {
  protected constructor() {}

  static distanceSq$between(x1: double, y1: double, x2: double, y2: double): double {
    return (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
  }

  static distance$between(x1: double, y1: double, x2: double, y2: double): double {
    return Math.sqrt(Point2D.distanceSq$between(x1, y1, x2, y2));
  }

  abstract getX(): double;
  abstract getY(): double;
  abstract setLocation(x: double, y: double): void;

  setLocation$like(other: Point2D): void {
    this.setLocation(other.getX(), other.getY());
  }

  distanceSq(x: double, y: double): double {
    return Point2D.distanceSq$between(x, y, this.getX(), this.getY());
  }

  distanceSq$to(other: Point2D): double {
    return Point2D.distanceSq$between(other.getX(), other.getY(), this.getX(), this.getY());
  }

  distance(x: double, y: double): double {
    return Point2D.distance$between(x, y, this.getX(), this.getY());
  }

  distance$to(other: Point2D): double {
    return Point2D.distance$between(other.getX(), other.getY(), this.getX(), this.getY());
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Point2D)) return false;
    return this.getX() === (other as Point2D).getX() && this.getY() === (other as Point2D).getY();
  }

  hashCode(): int {
    const mixed = BoxedDouble.doubleToLongBits(this.getX()) ^ (31n * BoxedDouble.doubleToLongBits(this.getY()));
    return Long.valueOf(mixed).hashCode();
  }
}
export interface Point2D extends Cloneable {}

export namespace Point2D {
  /** With coordinates of type `double`. */
  export class Double extends Point2D {
    x: double = 0;
    y: double = 0;

    constructor() {
      super();
    }

    new$at(x: double, y: double): void {
      this.x = x;
      this.y = y;
    }

    getX(): double {
      return this.x;
    }

    getY(): double {
      return this.y;
    }

    setLocation(x: double, y: double): void {
      this.x = x;
      this.y = y;
    }

    toString(): string {
      return `Point2D.Double[${this.x}, ${this.y}]`;
    }
  }
  export interface Double extends Serializable {}

  /** With coordinates of type `float`. */
  export class Float extends Point2D {
    x: float = 0;
    y: float = 0;

    constructor() {
      super();
    }

    new$at(x: float, y: float): void {
      this.x = x;
      this.y = y;
    }

    getX(): double {
      return this.x;
    }

    getY(): double {
      return this.y;
    }

    setLocation(x: double, y: double): void {
      this.x = float(x);
      this.y = float(y);
    }

    setLocation$floats(x: float, y: float): void {
      this.x = x;
      this.y = y;
    }

    toString(): string {
      return `Point2D.Float[${this.x}, ${this.y}]`;
    }
  }
  export interface Float extends Serializable {}
}
