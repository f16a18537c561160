package org.robustmo.internal.model;

import java.util.List;

/**
 * One design that is to be simulated in some scenarios, which have positions from 0.
 *
 * @param <D> the type of a design
 */
public interface Job<D> {
  /** How many scenarios there are. */
  int size();

  /** A fresh copy of the design, as the simulator takes it. */
  D design();

  /** A fresh copy of a scenario. */
  double[] scenario(int position);

  /** The number by which users know that scenario. */
  int number(int position);

  /** The names of the values that a response must hold. */
  List<String> outputs();

  /** The message for a failure, whose call is the position of its scenario. */
  String describe(CallFailure failure);
}
