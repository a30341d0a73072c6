package dev.batten.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * What a JAR or a folder of classes declares, read without running any of it. One that declares no provider is a
 * library.
 *
 * @param file where it is
 * @param classes the paths of its class files
 * @param module its module descriptor, if it has one
 * @param listed the providers in META-INF/services; null if there is no list for any kind
 * @param hasClassPath whether its manifest names libraries
 */
record PluginFile(
        Path file,
        List<String> classes,
        @Nullable ModuleDescriptor module,
        @Nullable List<String> listed,
        boolean hasClassPath) {
    static final String SERVICES = "META-INF/services/";
    private static final String DESCRIPTOR = "module-info.class";
    private static final int CLASS_MAGIC = 0xCAFEBABE;

    /** A class file's major version exceeds its Java release by this much. */
    private static final int VERSION_OFFSET = 44;

    private interface Opener {
        InputStream open(String name) throws IOException;
    }

    /** Tells whether a folder is the root of classes that may declare providers. */
    static boolean isFolderOfClasses(Path folder) {
        return Files.exists(folder.resolve(DESCRIPTOR))
                || Stream.of(Kind.values())
                        .anyMatch(kind -> Files.exists(folder.resolve(SERVICES + kind.service.getName())));
    }

    static PluginFile read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            try (Stream<Path> files = Files.walk(file)) {
                List<String> names = files.map(
                                each -> file.relativize(each).toString().replace('\\', '/'))
                        .toList();
                return read(file, names, name -> Files.newInputStream(file.resolve(name)), false);
            }
        }
        try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Manifest manifest = jar.getManifest();
            return read(
                    file,
                    jar.versionedStream().map(ZipEntry::getName).toList(),
                    name -> jar.getInputStream(jar.getEntry(name)),
                    manifest != null && manifest.getMainAttributes().containsKey(Attributes.Name.CLASS_PATH));
        }
    }

    private static PluginFile read(Path file, List<String> names, Opener opener, boolean hasClassPath)
            throws IOException {
        List<String> listed = null;
        for (Kind kind : Kind.values()) {
            String list = SERVICES + kind.service.getName();
            if (names.contains(list)) {
                listed = listed == null ? new ArrayList<>() : listed;
                new String(bytes(opener, list), UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(listed::add);
            }
        }
        for (String provider : listed == null ? List.<String>of() : listed) {
            if (names.contains(classFile(provider))) {
                requireRelease(bytes(opener, classFile(provider)));
            }
        }
        ModuleDescriptor module =
                names.contains(DESCRIPTOR) ? ModuleDescriptor.read(requireRelease(bytes(opener, DESCRIPTOR))) : null;
        List<String> classes = names.stream()
                .filter(name -> name.endsWith(".class") && !name.endsWith(DESCRIPTOR))
                .toList();
        return new PluginFile(file, classes, module, listed, hasClassPath);
    }

    private static byte[] bytes(Opener opener, String name) throws IOException {
        try (InputStream in = opener.open(name)) {
            return in.readAllBytes();
        }
    }

    private static ByteBuffer requireRelease(byte[] classFile) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(classFile);
        boolean sound = classFile.length >= Long.BYTES && bytes.getInt(0) == CLASS_MAGIC;
        int needed = sound ? (bytes.getInt(Integer.BYTES) & 0xffff) - VERSION_OFFSET : 0;
        int running = Runtime.version().feature();
        if (needed > running) {
            throw new IOException("it was built for Java %s, and this is Java %s; rebuild it with --release %s"
                    .formatted(needed, running, running));
        }
        return bytes;
    }

    static String classFile(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** Names the providers of a service that its module descriptor declares. */
    List<String> provides(String service) {
        return Stream.ofNullable(module)
                .flatMap(descriptor -> descriptor.provides().stream())
                .filter(each -> each.service().equals(service))
                .flatMap(each -> each.providers().stream())
                .toList();
    }

    private Stream<String> provided() {
        return Stream.of(Kind.values()).flatMap(kind -> provides(kind.service.getName()).stream());
    }

    /** Tells whether its module descriptor declares providers for Batten. */
    boolean isModular() {
        return provided().findAny().isPresent();
    }

    boolean isLibrary() {
        return listed == null && !isModular();
    }

    /** Tells whether it is one of Batten's own modules, of any release, with no provider added. */
    boolean isCopyOfBuiltIn() {
        return classes.stream().allMatch(name -> name.startsWith("dev/batten/"))
                && classes.stream().anyMatch(PluginFile::isBuiltIn)
                && Stream.concat(provided(), Stream.ofNullable(listed).flatMap(List::stream))
                        .allMatch(provider -> isBuiltIn(classFile(provider)));
    }

    private static boolean isBuiltIn(String classFile) {
        return PluginFile.class.getClassLoader().getResource(classFile) != null;
    }
}
