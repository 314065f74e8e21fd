/** Moves particles on springs in doubles, and blurs a signal in floats. */
public class Floats {
  static class Particle {
    double x;
    double y;
    double speedX;
    double speedY;

    Particle(double x, double y) {
      this.x = x;
      this.y = y;
    }

    void pullTowards(Particle other) {
      double dx = other.x - x;
      double dy = other.y - y;
      double force = 0.01 - 0.02 / Math.sqrt(dx * dx + dy * dy + 0.5);
      speedX = speedX * 0.9 + dx * force;
      speedY = speedY * 0.9 + dy * force;
      x += speedX;
      y += speedY;
    }
  }

  static void blur(float[] signal) {
    for (int i = 1; i < signal.length - 1; i++) signal[i] = (signal[i - 1] + signal[i + 1]) * 0.25f + signal[i] * 0.5f;
  }

  static int run() {
    Dice dice = new Dice();
    Particle[] chain = new Particle[500];
    for (int i = 0; i < chain.length; i++) chain[i] = new Particle(dice.below(1000) / 8.0, dice.below(1000) / 8.0);
    float[] signal = new float[2000];
    for (int i = 0; i < signal.length; i++) signal[i] = dice.below(1000);
    for (int step = 0; step < 1500; step++) {
      for (int i = 1; i < chain.length; i++) chain[i].pullTowards(chain[i - 1]);
      blur(signal);
    }
    return (int) (chain[10].x * 100) + (int) signal[1000];
  }

  public static void main(String[] args) {
    Rounds.measure(Floats::run);
  }
}
