package compatcheck.launcher;

/** There is no verdict. The message is for the user, and needs no stack trace. */
public final class CheckException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CheckException(String message) {
    super(message);
  }

  CheckException(String message, Exception cause) {
    super(message + ": " + cause.getMessage(), cause);
  }
}
