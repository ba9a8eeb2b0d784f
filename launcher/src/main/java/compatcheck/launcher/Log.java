package compatcheck.launcher;

/** A build tool's log. A message may have several lines. */
public interface Log {
  enum Level {
    DEBUG,
    INFO,
    WARN,
    ERROR
  }

  void write(Level level, String message);
}
