package dev.edict.live.fix.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import quickfix.DataDictionary;
import quickfix.FieldType;

/**
 * The fields of a message, or of one entry of a repeating group. It joins the venue's dictionary to
 * the standard's, so a standard group is read whole even where the venue has no use for it.
 */
final class MessageLayout {
  /** The tag that starts each entry; zero for a message. */
  final int delimiter;

  final Set<Integer> fields = new HashSet<>();

  /** The venue's own fields, whose form is checked. */
  final Map<Integer, FieldType> types = new HashMap<>();

  final List<Integer> required = new ArrayList<>();

  /** By the tag that counts the entries. */
  final Map<Integer, MessageLayout> groups = new HashMap<>();

  /** The fields of its groups, at any depth. */
  final Set<Integer> nested = new HashSet<>();

  private MessageLayout(int delimiter) {
    this.delimiter = delimiter;
  }

  static MessageLayout of(String type, DataDictionary own, List<DataDictionary> standards) {
    MessageLayout layout = new MessageLayout(0);
    layout.add(type, own, own);
    standards.forEach(standard -> layout.add(type, standard, null));
    return layout;
  }

  /** {@code typed} is the venue's dictionary if {@code part} is part of it. */
  private void add(String type, DataDictionary part, @Nullable DataDictionary typed) {
    for (int tag : part.getOrderedFields()) {
      if (delimiter == 0 && !part.isMsgField(type, tag)) {
        continue;
      }
      fields.add(tag);
      if (typed != null) {
        types.put(tag, typed.getFieldType(tag));
        if (part.isRequiredField(type, tag)) {
          required.add(tag);
        }
      }
      DataDictionary.GroupInfo info = part.getGroup(type, tag);
      if (info != null) {
        MessageLayout group =
            groups.computeIfAbsent(tag, unused -> new MessageLayout(info.getDelimiterField()));
        group.add(type, info.getDataDictionary(), typed);
        nested.addAll(group.fields);
        nested.addAll(group.nested);
      }
    }
  }
}
