package dev.ledge.runtime;

import dev.ledge.runtime.annotation.Internal;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public types and members of the runtime that are not marked {@link Internal}. */
final class SupportedApi {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");
    private static final Set<String> OF_EVERY_ENUM = Set.of("values", "valueOf");

    private SupportedApi() {}

    /** By name, and so each after the one that holds it. */
    static List<Class<?>> types() throws IOException, URISyntaxException {
        Path root = Path.of(
                Ledge.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .sorted()
                    .<Class<?>>map(SupportedApi::load)
                    .filter(SupportedApi::isSupported)
                    .toList();
        }
    }

    /** A type's own declaration, and then those of its constants, constructors and methods, with all names in full. */
    static List<String> declarations(Class<?> type) {
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(SupportedApi::isSupported)
                .map(Field::toGenericString);
        Stream<String> constructors = Stream.of(type.getDeclaredConstructors())
                .filter(SupportedApi::isSupported)
                .map(Constructor::toGenericString);
        Stream<String> methods = Stream.of(type.getDeclaredMethods())
                .filter(method -> isSupported(method)
                        && !OF_EVERY_OBJECT.contains(method.getName())
                        && !(type.isEnum() && OF_EVERY_ENUM.contains(method.getName())))
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toGenericString))
                .map(Method::toGenericString);
        return Stream.of(Stream.of(heading(type)), fields.sorted(), constructors.sorted(), methods)
                .flatMap(lines -> lines)
                .map(line -> line.replace(" " + type.getName() + ".", " "))
                .toList();
    }

    private static String heading(Class<?> type) {
        String sort = type.isAnnotation()
                ? "@interface"
                : type.isInterface()
                        ? "interface"
                        : type.isEnum()
                                ? "enum"
                                : type.isRecord()
                                        ? "record"
                                        : Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
        boolean plain = type.isEnum() || type.isRecord() || type.isInterface() || type.getSuperclass() == Object.class;
        return sort + " " + type.getName()
                + (type.getTypeParameters().length == 0 ? "" : "<" + names(type.getTypeParameters()) + ">")
                + (plain ? "" : " extends " + type.getGenericSuperclass().getTypeName())
                + (type.getInterfaces().length == 0 || type.isAnnotation()
                        ? ""
                        : (type.isInterface() ? " extends " : " implements ") + names(type.getGenericInterfaces()))
                + (type.isSealed() ? " permits " + names(type.getPermittedSubclasses()) : "");
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(","));
    }

    private static boolean isSupported(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isSupported(type.getEnclosingClass()));
    }

    private static <T extends Member & AnnotatedElement> boolean isSupported(T member) {
        return (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()))
                && !member.isSynthetic()
                && !member.isAnnotationPresent(Internal.class);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Ledge.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
