package com.google.gwt.junit.client;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** The integers from a first to a last, by adding or by multiplying. */
public class IntRange implements Range<Integer> {
  private final int start;
  private final int end;
  private final Operator operator;
  private final int step;

  public IntRange(int start, int end, Operator operator, int step) {
    if (step <= (operator == Operator.ADD ? 0 : 1) || (operator != Operator.ADD && start <= 0)) {
      throw new IllegalArgumentException("A range from " + start + " by " + operator + step + " does not grow");
    }
    this.start = start;
    this.end = end;
    this.operator = operator;
    this.step = step;
  }

  @Override
  public Iterator<Integer> iterator() {
    return new RangeIterator<>() {
      private long next = start;

      @Override
      public boolean hasNext() {
        return next <= end;
      }

      @Override
      public Integer next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        int value = (int) next;
        next = operator == Operator.ADD ? next + step : next * step;
        return value;
      }
    };
  }
}
