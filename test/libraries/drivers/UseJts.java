import static support.Lines.*;

import java.util.*;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.*;
import org.locationtech.jts.geom.util.*;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.*;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.*;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.*;
import org.locationtech.jts.triangulate.*;

public class UseJts {
  public static void main(String[] args) throws Exception {
    WKTReader reader = new WKTReader();
    Geometry square = reader.read("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 2 4, 4 4, 2 2))");
    Geometry triangle = reader.read("POLYGON ((5 5, 15 6.5, 7 13, 5 5))");
    show(square.intersection(triangle), triangle.getArea(), square.relate(triangle), square.getCoordinates().length);
    attempt(() -> reader.read("POINT (1"));
    show("--");

    show(square.union(triangle), square.symDifference(triangle).getNumGeometries(), triangle.getCentroid(), square.getInteriorPoint());
    Geometry line = reader.read("LINESTRING Z (0 0 1, 3 4 2, 3.1 8 3, 9 9 4)");
    show(GeometryPrecisionReducer.reduce(line.buffer(1, 3), new PrecisionModel(1000)), line.getLength(), line.distance(triangle));
    show(DouglasPeuckerSimplifier.simplify(line, 1.5), new LengthIndexedLine(line).extractLine(1, 6), new WKTWriter(3).writeFormatted(line));
    show(OverlayNG.overlay(square, triangle, OverlayNG.DIFFERENCE, new PrecisionModel(1)));
    Geometry bow = reader.read("POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))");
    show(new IsValidOp(bow).getValidationError(), GeometryFixer.fix(bow), AffineTransformation.scaleInstance(2, -0.5).transform(bow));
    Random random = new Random(7);
    Coordinate[] points = new Coordinate[200];
    STRtree index = new STRtree();
    for (int i = 0; i < points.length; i++) {
      points[i] = new Coordinate(random.nextDouble() * 100, random.nextDouble() * 100);
      index.insert(new Envelope(points[i]), i);
    }
    Geometry cloud = new GeometryFactory().createMultiPointFromCoords(points);
    DelaunayTriangulationBuilder triangles = new DelaunayTriangulationBuilder();
    triangles.setSites(cloud);
    show(index.query(new Envelope(10, 30, 10, 30)), cloud.convexHull().getArea(), triangles.getTriangles(cloud.getFactory()).getNumGeometries());
    show(ConcaveHull.concaveHullByLengthRatio(cloud, 0.3).getNumPoints(), new MinimumBoundingCircle(cloud).getRadius());
    String hex = WKBWriter.toHex(new WKBWriter().write(triangle));
    show(hex, new WKBReader().read(WKBReader.hexToBytes(hex)).equalsExact(triangle));
  }
}
