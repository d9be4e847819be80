package dev.edict.tools.scenario;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a step for those who write scenarios. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface StepDoc {
  /** Its position among the steps of its class. */
  int order();

  /** How it is written: capitals stand for a value, and brackets for what may be left out. */
  String[] forms();

  String text();
}
