import { WKTReader } from "./index.js";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const reader = new WKTReader();
const square = reader.read("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 2 4, 4 4, 2 2))");
const triangle = reader.read("POLYGON ((5 5, 15 6.5, 7 13, 5 5))");
show(square.intersection(triangle), triangle.getArea(), square.relate(triangle), square.getCoordinates().length);
try {
  reader.read("POINT (1");
} catch (error) {
  show(error);
}
