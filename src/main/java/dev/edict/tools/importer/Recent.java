package dev.edict.tools.importer;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets its oldest entries, so that memory does not grow with the file. */
final class Recent<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1;
  private static final int MOST = 50_000;

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > MOST;
  }
}
