package dev.edict.live.fix.gateway;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.DefaultSessionFactory;
import quickfix.MessageStore;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;

/** Sets up QuickFIX/J's sessions with the published dictionaries. */
final class QuickFixSessions {
  static final List<String> VERSIONS = List.of("FIX.4.2", "FIX.4.4");

  private static final Map<String, DataDictionary> DICTIONARIES = new ConcurrentHashMap<>();

  private QuickFixSessions() {}

  static DataDictionary dictionary(String version) {
    return DICTIONARIES.computeIfAbsent(
        version,
        unused -> {
          try {
            return new DataDictionary(resource(version));
          } catch (ConfigError e) {
            throw new IllegalStateException(e);
          }
        });
  }

  /** Fields that the dictionary does not list are let through, since most clients send some. */
  static Session create(Logon logon, Application application, MessageStore store) {
    SessionSettings settings = new SessionSettings();
    settings.setString(
        SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE);
    settings.setBool(Session.SETTING_NON_STOP_SESSION, true);
    settings.setString(Session.SETTING_DATA_DICTIONARY, resource(logon.version));
    settings.setBool(Session.SETTING_ALLOW_UNKNOWN_MSG_FIELDS, true);
    settings.setBool(Session.SETTING_VALIDATE_USER_DEFINED_FIELDS, false);
    settings.setBool(Session.SETTING_VALIDATE_FIELDS_OUT_OF_ORDER, false);
    settings.setBool(Session.SETTING_VALIDATE_UNORDERED_GROUP_FIELDS, false);
    // In a rehearsal a client may keep the venue's time, or the real one.
    settings.setBool(Session.SETTING_CHECK_LATENCY, false);
    SessionID id = new SessionID(logon.version, FixAcceptor.COMP_ID, logon.login);
    try {
      return new DefaultSessionFactory(application, unused -> store, null).create(id, settings);
    } catch (ConfigError e) {
      throw new IllegalStateException(e);
    }
  }

  private static String resource(String version) {
    return "fix/edict-" + version.replace(".", "") + ".xml";
  }
}
