package dev.edict.live.fix.gateway;

import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.MessageStore;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;

/** Sets up QuickFIX/J's sessions to keep the numbers, and to leave reading and storing to us. */
final class QuickFixSessions {
  private QuickFixSessions() {}

  static Session create(Logon logon, Application application, MessageStore store) {
    SessionSettings settings = new SessionSettings();
    settings.setString(
        SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE);
    settings.setBool(Session.SETTING_NON_STOP_SESSION, true);
    settings.setBool(Session.SETTING_USE_DATA_DICTIONARY, false);
    settings.setBool(Session.SETTING_PERSIST_MESSAGES, false);
    // It knows only the real time, and not a rehearsal's.
    settings.setBool(Session.SETTING_CHECK_LATENCY, false);
    SessionID id = new SessionID(logon.version, FixAcceptor.COMP_ID, logon.login);
    try {
      return new DefaultSessionFactory(application, unused -> store, null).create(id, settings);
    } catch (ConfigError e) {
      throw new IllegalStateException(e);
    }
  }
}
