package compatcheck.launcher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A value of the program's JSON report. The launcher shares a class path with every other plugin of
 * a build, so it brings no library that could clash with theirs.
 */
final class Json {
  private static final Json NULL = new Json(null, Collections.emptyList(), Collections.emptyMap());

  private final String scalar;
  private final List<Json> items;
  private final Map<String, Json> members;

  private Json(String scalar, List<Json> items, Map<String, Json> members) {
    this.scalar = scalar;
    this.items = items;
    this.members = members;
  }

  static Json parse(String text) {
    try {
      return new Parser(text).value();
    } catch (IndexOutOfBoundsException | IllegalArgumentException fault) {
      throw new CheckException("The report of compat-check is not whole JSON");
    }
  }

  /** As a string of JSON, and of YAML, which forbids more characters. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      boolean isPlain = (c >= ' ' && c <= '~' && c != '"' && c != '\\') || Character.isSurrogate(c);
      quoted.append(isPlain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
    }
    return quoted.append('"').toString();
  }

  boolean has(String key) {
    return members.containsKey(key);
  }

  /** What is absent is null. */
  Json get(String key) {
    return members.getOrDefault(key, NULL);
  }

  /** Of a string, number or Boolean. Empty for null. */
  String text(String key) {
    String text = get(key).scalar;
    return text == null ? "" : text;
  }

  List<Json> list(String key) {
    return get(key).items;
  }

  List<String> texts(String key) {
    return list(key).stream().map(item -> item.scalar).collect(Collectors.toList());
  }

  private static final class Parser {
    private final String text;
    private int at = 0;

    Parser(String text) {
      this.text = text;
    }

    Json value() {
      if (take('{')) return object();
      if (take('[')) return array();
      if (take('"')) return new Json(string(), NULL.items, NULL.members);
      int start = at;
      while (",]} \t\r\n".indexOf(text.charAt(at)) < 0) at++;
      String word = text.substring(start, at);
      return word.equals("null") ? NULL : new Json(word, NULL.items, NULL.members);
    }

    private Json object() {
      Map<String, Json> members = new HashMap<>();
      while (!take('}')) {
        if (!members.isEmpty()) expect(',');
        expect('"');
        String key = string();
        expect(':');
        members.put(key, value());
      }
      return new Json(null, NULL.items, members);
    }

    private Json array() {
      List<Json> items = new ArrayList<>();
      while (!take(']')) {
        if (!items.isEmpty()) expect(',');
        items.add(value());
      }
      return new Json(null, items, NULL.members);
    }

    private String string() {
      StringBuilder string = new StringBuilder();
      for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
        string.append(c == '\\' ? escaped() : c);
      }
      return string.toString();
    }

    private char escaped() {
      char c = text.charAt(at++);
      if (c != 'u') return "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(c));
      at += 4;
      return (char) Integer.parseInt(text.substring(at - 4, at), 16);
    }

    private boolean take(char wanted) {
      while (Character.isWhitespace(text.charAt(at))) at++;
      boolean isThere = text.charAt(at) == wanted;
      if (isThere) at++;
      return isThere;
    }

    private void expect(char wanted) {
      if (!take(wanted)) throw new IllegalArgumentException();
    }
  }
}
