package dev.edict.policy;

import dev.edict.input.Place;

/** A listed product. */
public record Product(String code, String name, String group, Place place) {}
