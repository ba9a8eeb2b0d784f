import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Has the JVM resolve every reference of a client's jar against two releases of a library.
 *
 * <p>Arguments: the client's jar, and the two class paths, each starting with the library. Prints
 * how many references resolved into the old library, then a line for each that no longer links:
 * the client's class, the class referred to, the class that declared the member, the member's name
 * and its descriptor. An abstract method that a client's class newly lacks gets a line too.
 */
public final class References {
  private static final int SYNTHETIC = 0x1000;

  private record Reference(String owner, String name, String descriptor) {}

  /** What a reference resolves to. Its use still fits if `shape` stays the same. */
  private record Target(Class<?> declarer, String shape) {}

  private static final class Release {
    final URL library;
    final ClassLoader loader;
    final Map<Reference, Optional<Target>> resolved = new HashMap<>();

    Release(String classPath, String client) throws IOException {
      List<URL> urls = new ArrayList<>();
      for (String jar : (classPath + File.pathSeparator + client).split(File.pathSeparator)) {
        urls.add(new File(jar).toURI().toURL());
      }
      library = urls.get(0);
      loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    boolean owns(Class<?> type) {
      return type.getClassLoader() == loader
          && type.getProtectionDomain().getCodeSource().getLocation().equals(library);
    }

    Optional<Target> resolve(Reference reference) {
      return resolved.computeIfAbsent(reference, key -> attempt(() -> link(key)));
    }

    private Target link(Reference reference) throws ReflectiveOperationException {
      Class<?> owner = Class.forName(reference.owner(), false, loader);
      if (reference.name().isEmpty()) return new Target(owner, "");
      var lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
      MethodHandleInfo info = lookup.revealDirect(find(lookup, owner, reference));
      int modifiers = info.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE);
      return new Target(declarerOf(info), owner.isInterface() + " " + modifiers);
    }

    /**
     * For an inherited abstract method, the handle names the class that it was looked up in, where
     * the JVM may have put a synthetic stand-in for it.
     */
    private Class<?> declarerOf(MethodHandleInfo info) {
      if ((info.getModifiers() & (Modifier.ABSTRACT | SYNTHETIC)) == 0) return info.getDeclaringClass();
      for (Method method : info.getDeclaringClass().getMethods()) {
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        if (method.getName().equals(info.getName()) && type.equals(info.getMethodType())) {
          return method.getDeclaringClass();
        }
      }
      return info.getDeclaringClass();
    }

    private MethodHandle find(MethodHandles.Lookup lookup, Class<?> owner, Reference reference)
        throws ReflectiveOperationException {
      String name = reference.name();
      boolean isField = !reference.descriptor().startsWith("(");
      String descriptor = (isField ? "()" : "") + reference.descriptor();
      MethodType type = MethodType.fromMethodDescriptorString(descriptor, loader);
      if (name.equals("<init>")) return lookup.findConstructor(owner, type);
      try {
        return isField
            ? lookup.findGetter(owner, name, type.returnType())
            : lookup.findVirtual(owner, name, type);
      } catch (IllegalAccessException isStatic) {
        return isField
            ? lookup.findStaticGetter(owner, name, type.returnType())
            : lookup.findStatic(owner, name, type);
      }
    }

    Optional<List<Method>> unimplementedIn(String client) {
      return attempt(
          () -> {
            Class<?> type = Class.forName(client, false, loader);
            List<Method> methods = new ArrayList<>();
            if (Modifier.isAbstract(type.getModifiers())) return methods;
            for (Method method : type.getMethods()) {
              if (Modifier.isAbstract(method.getModifiers())) methods.add(method);
            }
            return methods;
          });
    }
  }

  private static <T> Optional<T> attempt(Callable<T> step) {
    try {
      return Optional.of(step.call());
    } catch (Exception | LinkageError failure) {
      return Optional.empty();
    }
  }

  public static void main(String[] args) throws IOException {
    Release before = new Release(args[1], args[0]);
    Release after = new Release(args[2], args[0]);
    List<String> broken = new ArrayList<>();
    int linked = 0;
    try (ZipFile jar = new ZipFile(args[0])) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.getName().endsWith(".class")) continue;
        String client = entry.getName().replaceAll("\\.class$", "").replace('/', '.');
        byte[] bytes = jar.getInputStream(entry).readAllBytes();
        for (Reference reference : referencesOf(bytes)) {
          if (reference.owner().startsWith("java.")) continue;
          Optional<Target> was = before.resolve(reference).filter(t -> before.owns(t.declarer()));
          if (was.isEmpty()) continue;
          linked++;
          if (after.resolve(reference).map(Target::shape).equals(was.map(Target::shape))) continue;
          // A class of the client's that no longer loads is told by the supertype that it misses.
          Reference owner = new Reference(reference.owner(), "", "");
          boolean isClients = !before.owns(before.resolve(owner).orElseThrow().declarer());
          if (isClients && after.resolve(owner).isEmpty()) continue;
          broken.add(line(client, reference, was.get().declarer()));
        }
        if (!before.unimplementedIn(client).map(List::isEmpty).orElse(false)) continue;
        for (Method method : after.unimplementedIn(client).orElse(List.of())) {
          if (!after.owns(method.getDeclaringClass())) continue;
          Reference lacked = new Reference(client, method.getName(), "abstract");
          broken.add(line(client, lacked, method.getDeclaringClass()));
        }
      }
    }
    System.out.println(linked);
    broken.forEach(System.out::println);
  }

  private static String line(String client, Reference to, Class<?> declarer) {
    return String.join("\t", client, to.owner(), declarer.getName(), to.name(), to.descriptor());
  }

  /** The classes, fields and methods in a constant pool (JVMS 4.4), but for arrays. */
  private static List<Reference> referencesOf(byte[] classFile) throws IOException {
    var in = new DataInputStream(new ByteArrayInputStream(classFile, 8, classFile.length));
    int count = in.readUnsignedShort();
    int[] tags = new int[count];
    int[] first = new int[count];
    int[] second = new int[count];
    String[] texts = new String[count];
    for (int i = 1; i < count; i++) {
      switch (tags[i] = in.readUnsignedByte()) {
        case 1 -> texts[i] = in.readUTF();
        case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
        case 15 -> in.skipBytes(3);
        case 5, 6 -> {
          in.readLong();
          i++;
        }
        default -> {
          first[i] = in.readUnsignedShort();
          second[i] = in.readUnsignedShort();
        }
      }
    }
    List<Reference> references = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      boolean isMember = tags[i] >= 9 && tags[i] <= 11;
      if (!isMember && tags[i] != 7) continue;
      String owner = texts[first[isMember ? first[i] : i]].replace('/', '.');
      if (owner.startsWith("[")) continue;
      references.add(
          isMember
              ? new Reference(owner, texts[first[second[i]]], texts[second[second[i]]])
              : new Reference(owner, "", ""));
    }
    // The InnerClasses attribute names the class around a nested one, but nothing links to that.
    Set<String> around = new HashSet<>();
    for (Reference nested : references) {
      int end = nested.owner().lastIndexOf('$', nested.owner().length() - 2);
      if (end > 0) around.add(nested.owner().substring(0, end));
    }
    references.removeIf(outer -> outer.name().isEmpty() && around.contains(outer.owner()));
    return references;
  }
}
