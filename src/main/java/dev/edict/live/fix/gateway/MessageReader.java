package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.agrona.collections.IntArrayList;
import quickfix.FieldMap;
import quickfix.FieldType;
import quickfix.Group;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassStatusReqType;
import quickfix.field.MsgType;
import quickfix.field.OrdType;
import quickfix.field.PartyID;
import quickfix.field.PartyRole;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.SessionRejectReason;
import quickfix.field.TargetCompID;

/**
 * Reads one framed message. QuickFIX/J's parser loses a field that follows a group, and refuses one
 * that it does not expect inside a group; here each field is kept or named as a fault.
 */
final class MessageReader {
  private static final int MOST_TAG_DIGITS = 9;

  /** Reports echo these, so a value that the version lacks must get no further. */
  private static final Set<Integer> ENUMERATED =
      Set.of(
          quickfix.field.Side.FIELD,
          OrdType.FIELD,
          quickfix.field.TimeInForce.FIELD,
          MassCancelRequestType.FIELD,
          MassStatusReqType.FIELD);

  /** Outside their groups these would be passed over, and the order would go to someone else. */
  private static final Set<Integer> ONLY_IN_GROUPS = Set.of(PartyID.FIELD, PartyRole.FIELD);

  private static final List<Integer> ADDRESS =
      List.of(SenderCompID.FIELD, TargetCompID.FIELD, SendingTime.FIELD);

  private final FixVersion version;
  private final ReceivedMessage message = new ReceivedMessage();
  private final List<String> values = new ArrayList<>(32);
  private final IntArrayList tags = new IntArrayList(32, -1);

  /** The layouts of the message, and of the groups that are being read. */
  private final Deque<MessageLayout> open = new ArrayDeque<>();

  private int at;

  private MessageReader(FixVersion version) {
    this.version = version;
  }

  /** {@code text} starts with tags 8, 9 and 35, and ends with its CheckSum. */
  static ReceivedMessage read(String text, FixVersion version) {
    MessageReader reader = new MessageReader(version);
    reader.split(text);
    String type = reader.message.type();
    MessageLayout layout = version.layout(type);
    if (!version.isType(type)) {
      reader.message.fail(SessionRejectReason.INVALID_MSGTYPE, MsgType.FIELD);
    } else if (layout != null) {
      reader.body(layout);
    }
    return reader.message;
  }

  /** Sets the header, and leaves the other fields in order. */
  private void split(String text) {
    int end = text.length() - Wire.TRAILER;
    String before = "";
    for (int from = 0; from < end; ) {
      int stop = text.indexOf(FixBody.SOH, from);
      int equals = text.indexOf('=', from);
      int tag =
          equals > Math.min(stop, from + MOST_TAG_DIGITS)
              ? -1
              : FieldForms.digits(text, from, equals);
      if (tag <= 0) {
        message.fail(SessionRejectReason.INVALID_TAG_NUMBER, 0);
      } else {
        int length = version.isData(tag) ? FieldForms.count(before) : -1;
        if (length > 0
            && length < end - equals - 1
            && text.charAt(equals + 1 + length) == FixBody.SOH) {
          stop = equals + 1 + length;
        }
        before = text.substring(equals + 1, stop);
        take(tag, before);
      }
      from = stop + 1;
    }
    for (int tag : ADDRESS) {
      if (!message.getHeader().isSetField(tag)) {
        message.fail(SessionRejectReason.REQUIRED_TAG_MISSING, tag);
      }
    }
  }

  private void take(int tag, String value) {
    if (value.isEmpty()) {
      message.fail(SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE, tag);
    } else if (!version.isHeader(tag)) {
      tags.addInt(tag);
      values.add(value);
    } else if (message.getHeader().isSetField(tag)) {
      message.fail(SessionRejectReason.TAG_APPEARS_MORE_THAN_ONCE, tag);
    } else if (FieldForms.fits(version.typeOf(tag), value)) {
      message.getHeader().setString(tag, value);
    } else {
      message.fail(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag);
    }
  }

  private void body(MessageLayout layout) {
    open.push(layout);
    while (at < tags.size()) {
      int tag = tags.getInt(at);
      if (layout.fields.contains(tag)) {
        if (message.isSetField(tag)) {
          message.fail(SessionRejectReason.TAG_APPEARS_MORE_THAN_ONCE, tag);
        }
        field(message, layout);
      } else {
        if (ONLY_IN_GROUPS.contains(tag) && layout.nested.contains(tag)) {
          message.fail(SessionRejectReason.REPEATING_GROUP_FIELDS_OUT_OF_ORDER, tag);
        }
        unlisted();
      }
    }
    require(message, layout);
  }

  /** Takes the next field, and its entries if it counts a group. */
  private void field(FieldMap holder, MessageLayout layout) {
    int tag = tags.getInt(at);
    String value = values.get(at++);
    holder.setString(tag, value);
    FieldType type = layout.types.get(tag);
    if (!FieldForms.fits(type, value)) {
      message.fail(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag);
    } else if (type != null && ENUMERATED.contains(tag) && !version.isValue(tag, value)) {
      message.fail(SessionRejectReason.VALUE_IS_INCORRECT, tag);
    }
    MessageLayout group = layout.groups.get(tag);
    if (group != null && entries(holder, tag, group) != FieldForms.count(value)) {
      message.fail(SessionRejectReason.INCORRECT_NUMINGROUP_COUNT_FOR_REPEATING_GROUP, tag);
    }
  }

  /** A group ends at the first field that belongs further out. Returns how many entries it had. */
  private int entries(FieldMap holder, int counter, MessageLayout layout) {
    List<Group> entries = new ArrayList<>();
    Group entry = null;
    open.push(layout);
    while (at < tags.size()) {
      int tag = tags.getInt(at);
      if (tag == layout.delimiter) {
        entry = new Group(counter, tag);
        entries.add(entry);
      }
      boolean member = layout.fields.contains(tag);
      if (member && entry != null && !entry.isSetField(tag)) {
        field(entry, layout);
      } else if (open.stream().skip(1).anyMatch(outer -> outer.fields.contains(tag))) {
        break;
      } else {
        if (member || (ONLY_IN_GROUPS.contains(tag) && layout.nested.contains(tag))) {
          message.fail(SessionRejectReason.REPEATING_GROUP_FIELDS_OUT_OF_ORDER, tag);
        }
        unlisted();
      }
    }
    open.pop();
    for (Group each : entries) {
      require(each, layout);
      holder.addGroupRef(each);
    }
    return entries.size();
  }

  /** Wherever it came, it goes with the message: a pack may have declared it. */
  private void unlisted() {
    int tag = tags.getInt(at);
    String value = values.get(at++);
    if (!message.isSetField(tag)) {
      message.setString(tag, value);
    } else if (!message.text(tag).equals(value)) {
      message.ambiguous.add(tag);
    }
  }

  private void require(FieldMap holder, MessageLayout layout) {
    for (int tag : layout.required) {
      if (!holder.isSetField(tag)) {
        message.fail(SessionRejectReason.REQUIRED_TAG_MISSING, tag);
      }
    }
  }
}
