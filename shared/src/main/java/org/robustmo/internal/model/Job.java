package org.robustmo.internal.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * One design that is to be simulated in so many scenarios, which have positions from 0.
 *
 * @param design gives a fresh copy of the design, as the simulator takes it
 * @param scenario gives a fresh copy of the scenario at a position
 * @param number gives the number by which users know that scenario
 * @param outputs the names of the values that a response must hold
 * @param message describes a failure, whose call is the position of its scenario
 * @param <D> the type of a design
 */
public record Job<D>(
    int size,
    Supplier<D> design,
    IntFunction<double[]> scenario,
    IntUnaryOperator number,
    List<String> outputs,
    Function<CallFailure, String> message) {}
