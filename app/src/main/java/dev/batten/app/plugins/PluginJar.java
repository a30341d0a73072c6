package dev.batten.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A JAR in a plugin folder. One that declares no provider is a library for the others.
 *
 * @param file where it is
 * @param module its name, if its module descriptor declares providers
 * @param listed whether META-INF/services declares providers
 */
record PluginJar(Path file, @Nullable String module, boolean listed) {
    private static final List<String> SERVICES =
            Stream.of(Kind.values()).map(kind -> kind.service.getName()).toList();

    private static final int CLASS_MAGIC = 0xCAFEBABE;

    /** A class file's major version exceeds its Java release by this much. */
    private static final int VERSION_OFFSET = 44;

    /** Reads what a JAR declares, without running any of it. */
    static PluginJar read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            boolean listed = false;
            for (String service : SERVICES) {
                ZipEntry entry = jar.getEntry("META-INF/services/" + service);
                if (entry != null) {
                    listed = true;
                    try (InputStream in = jar.getInputStream(entry)) {
                        for (String line :
                                new String(in.readAllBytes(), UTF_8).lines().toList()) {
                            requireRelease(jar, line.replaceFirst("#.*", "").strip());
                        }
                    }
                }
            }
            return new PluginJar(file, providingModule(jar), listed);
        }
    }

    private static @Nullable String providingModule(JarFile jar) throws IOException {
        ZipEntry entry = jar.getEntry("module-info.class");
        if (entry == null) {
            return null;
        }
        requireRelease(jar, "module-info");
        try (InputStream in = jar.getInputStream(entry)) {
            ModuleDescriptor descriptor = ModuleDescriptor.read(in);
            boolean provides = descriptor.provides().stream().anyMatch(each -> SERVICES.contains(each.service()));
            return provides ? descriptor.name() : null;
        }
    }

    private static void requireRelease(JarFile jar, String className) throws IOException {
        ZipEntry entry = jar.getEntry(className.replace('.', '/') + ".class");
        if (entry != null) {
            try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
                int needed = in.readInt() == CLASS_MAGIC ? (in.readInt() & 0xffff) - VERSION_OFFSET : 0;
                int running = Runtime.version().feature();
                if (needed > running) {
                    throw new IOException("it was built for Java %s, and this is Java %s; rebuild it with --release %s"
                            .formatted(needed, running, running));
                }
            }
        }
    }

    boolean isLibrary() {
        return module == null && !listed;
    }

    /** Gives the known providers together with this JAR's, which get a layer or class loader of their own. */
    Offer addTo(Offer known, List<Path> libraries) throws IOException {
        ModuleLayer parent = PluginJar.class.getModule().getLayer();
        ClassLoader batten = PluginJar.class.getClassLoader();
        if (module != null && parent != null) {
            // A finder fails as a whole, so libraries that cannot be modules are left out.
            ModuleFinder others = ModuleFinder.compose(libraries.stream()
                    .map(ModuleFinder::of)
                    .filter(PluginJar::findsAModule)
                    .toArray(ModuleFinder[]::new));
            Configuration modules = parent.configuration().resolve(ModuleFinder.of(file), others, Set.of(module));
            return known.with(parent.defineModulesWithOneLoader(modules, batten));
        }
        if (!listed) {
            throw new IOException("it declares its providers as a module only, and Batten is on the class path;"
                    + " start Batten with bin/batten, or add META-INF/services to the JAR");
        }
        List<URL> path = new ArrayList<>(List.of(file.toUri().toURL()));
        for (Path library : libraries) {
            path.add(library.toUri().toURL());
        }
        return known.with(new URLClassLoader(path.toArray(URL[]::new), batten));
    }

    private static boolean findsAModule(ModuleFinder finder) {
        try {
            return !finder.findAll().isEmpty();
        } catch (FindException e) {
            return false;
        }
    }
}
