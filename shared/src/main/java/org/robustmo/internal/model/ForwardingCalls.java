package org.robustmo.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Calls that pass everything on to other calls. A decorator overrides what it changes.
 *
 * @param <D> the type of a design
 */
public abstract class ForwardingCalls<D> implements Calls<D> {
  private final Calls<D> outer;

  /** Forwards to these calls. */
  protected ForwardingCalls(Calls<D> outer) {
    this.outer = outer;
  }

  /** Which of the outer calls this one stands for. By default it has the same position. */
  protected int position(int call) {
    return call;
  }

  @Override
  public int size() {
    return outer.size();
  }

  @Override
  public D design(int call) {
    return outer.design(position(call));
  }

  @Override
  public boolean shareDesign() {
    return outer.shareDesign();
  }

  @Override
  public double[] scenario(int call) {
    return outer.scenario(position(call));
  }

  @Override
  public int number(int call) {
    return outer.number(position(call));
  }

  @Override
  public boolean surviveFailures() {
    return outer.surviveFailures();
  }

  @Override
  public void sent(int count) {
    outer.sent(count);
  }

  @Override
  public void respond(int call, double @Nullable [] values) throws CallFailure {
    try {
      outer.respond(position(call), values);
    } catch (CallFailure refusal) {
      throw refusal.at(call);
    }
  }

  @Override
  public void served(int call, double seconds, long process) {
    outer.served(position(call), seconds, process);
  }

  @Override
  public void setAside(CallFailure later) {
    outer.setAside(later.at(position(later.call())));
  }

  @Override
  public void rollBack(int call) {
    outer.rollBack(position(call));
  }
}
