import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.*;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** Buffers, overlays, relates, indexes, simplifies and triangulates shapes with JTS. */
public class Jts {
  static final GeometryFactory FACTORY = new GeometryFactory();

  static Geometry road(Dice dice) {
    Coordinate[] points = new Coordinate[12];
    points[0] = new Coordinate(dice.below(6000) / 7.0, dice.below(6000) / 7.0);
    for (int i = 1; i < points.length; i++) {
      points[i] = new Coordinate(points[i - 1].x + dice.below(200) / 7.0, points[i - 1].y + (dice.below(400) - 200) / 7.0);
    }
    return FACTORY.createLineString(points);
  }

  static int run() {
    Dice dice = new Dice();
    List<Geometry> zones = new ArrayList<>();
    STRtree index = new STRtree();
    for (int i = 0; i < 60; i++) {
      Geometry zone = road(dice).buffer(9);
      zones.add(zone);
      index.insert(zone.getEnvelopeInternal(), zone);
    }
    double total = 0;
    for (Geometry zone : zones) {
      for (Object each : index.query(zone.getEnvelopeInternal())) {
        Geometry other = (Geometry) each;
        if (other == zone) continue;
        total += zone.overlaps(other) ? zone.intersection(other).getArea() : zone.distance(other);
      }
    }
    Geometry all = OverlayNGRobust.union(zones);
    total += all.getLength() + DouglasPeuckerSimplifier.simplify(all, 2).getNumPoints() + (all.isValid() ? 1 : 0);
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(all);
    List<Coordinate> inside = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      Coordinate point = new Coordinate(dice.below(7000) / 7.0, dice.below(7000) / 7.0);
      if (prepared.contains(FACTORY.createPoint(point))) inside.add(point);
    }
    DelaunayTriangulationBuilder mesh = new DelaunayTriangulationBuilder();
    mesh.setSites(inside);
    return (int) (total + mesh.getTriangles(FACTORY).getNumGeometries() + all.convexHull().getArea());
  }

  public static void main(String[] args) {
    Rounds.measure(Jts::run);
  }
}
