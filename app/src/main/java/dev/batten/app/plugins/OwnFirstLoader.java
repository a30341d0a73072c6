package dev.batten.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The class loader of one plugin. It looks in the plugin and its own libraries, then in Batten, then in the libraries
 * of other plugins. Only the JDK, Batten's own classes and SLF4J always come from Batten, since the two sides hand
 * each other their types.
 */
final class OwnFirstLoader extends URLClassLoader {
    private static final Set<String> JDK = ModuleLayer.boot().modules().stream()
            .filter(module ->
                    module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toUnmodifiableSet());

    static {
        registerAsParallelCapable();
    }

    /** Only finds files; it defines no class. */
    private final URLClassLoader own;

    private final Function<String, List<String>> unlisted;

    /**
     * Makes the loader.
     *
     * @param unlisted gives the providers of a service that are to be found as if META-INF/services listed them
     */
    OwnFirstLoader(List<PluginFile> own, List<PluginFile> others, Function<String, List<String>> unlisted)
            throws MalformedURLException {
        super(urls(Stream.concat(own.stream(), others.stream()).toList()), OwnFirstLoader.class.getClassLoader());
        this.own = new URLClassLoader(urls(own), null);
        this.unlisted = unlisted;
    }

    private static URL[] urls(List<PluginFile> files) throws MalformedURLException {
        URL[] urls = new URL[files.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = files.get(i).file().toUri().toURL();
        }
        return urls;
    }

    private static boolean isShared(String path) {
        return path.startsWith("dev/batten/") || path.startsWith("org/slf4j/") || JDK.contains(packageOf(path));
    }

    static String packageOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
    }

    private @Nullable URL findOwn(String path) {
        return isShared(path) ? null : own.findResource(path);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            return findLoadedClass(name) == null && findOwn(PluginFile.classFile(name)) != null
                    ? findClass(name)
                    : super.loadClass(name, resolve);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL found = findOwn(name);
        return found == null ? super.getResource(name) : found;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = isShared(name) ? new ArrayList<>() : Collections.list(own.findResources(name));
        // URL.equals may look hosts up, so the texts are compared.
        Set<String> seen = found.stream().map(URL::toString).collect(Collectors.toSet());
        Collections.list(super.getResources(name)).stream()
                .filter(url -> !seen.contains(url.toString()))
                .forEach(found::add);
        if (name.startsWith(PluginFile.SERVICES)) {
            List<String> providers = unlisted.apply(name.substring(PluginFile.SERVICES.length()));
            if (!providers.isEmpty()) {
                found.add(inMemory(name, String.join("\n", providers)));
            }
        }
        return Collections.enumeration(found);
    }

    private static URL inMemory(String name, String text) throws MalformedURLException {
        return new URL("module-info", "", -1, name, new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) {
                return new URLConnection(url) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(text.getBytes(UTF_8));
                    }
                };
            }
        });
    }
}
