package dev.edict.tools.scenario;

import io.cucumber.core.backend.ObjectFactory;

/** Gives Cucumber's classes of steps the stage of the scenario that is running. */
public final class StepFactory implements ObjectFactory {
  private final Hooks hooks = new Hooks();

  @Override
  public <T> T getInstance(Class<T> type) {
    try {
      return type == Hooks.class
          ? type.cast(hooks)
          : type.getConstructor(ScenarioVenue.class).newInstance(hooks.stage());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " cannot be made from a stage", e);
    }
  }

  @Override
  public boolean addClass(Class<?> type) {
    return true;
  }

  @Override
  public void start() {}

  @Override
  public void stop() {}
}
