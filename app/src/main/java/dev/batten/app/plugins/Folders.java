package dev.batten.app.plugins;

import dev.batten.app.fault.BadData;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Sorts what lies in the plugin folders into plugins and libraries. */
final class Folders {
    private final Inventory inventory;
    private final Map<Path, List<PluginFile>> contents = new LinkedHashMap<>();
    private final Set<Path> seen = new HashSet<>();

    Folders(Inventory inventory) {
        this.inventory = inventory;
    }

    /** Reads a folder, unless that has been done. */
    void add(Path folder) {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, "[!.]*.jar")) {
            if (!seen.add(folder.toRealPath())) {
                return;
            }
            stream.forEach(jars::add);
        } catch (IOException e) {
            throw BadData.cannot("read", "the plugin folder " + folder, e);
        }
        List<PluginFile> files = new ArrayList<>();
        jars.stream().sorted().forEach(jar -> read(jar, files));
        boolean classes = PluginFile.isFolderOfClasses(folder);
        if (classes && files.stream().allMatch(PluginFile::isLibrary)) {
            read(folder, files);
        } else if (classes) {
            // They are likely what that JAR was packed from.
            inventory.passedOver("the classes in " + folder, "the folder also holds a plugin's JAR");
        } else if (jars.isEmpty()) {
            inventory.empty(folder);
        }
        contents.put(folder, files);
    }

    private void read(Path path, List<PluginFile> files) {
        try {
            if (Files.isDirectory(path) || seen.add(path.toRealPath())) {
                PluginFile file = PluginFile.read(path);
                LoggerFactory.getLogger(Folders.class).debug("found {}; a library: {}", path, file.isLibrary());
                if (file.isCopyOfBuiltIn()) {
                    inventory.copy(file);
                } else {
                    files.add(file);
                }
            }
        } catch (IOException | RuntimeException e) {
            inventory.skipped(path.toString(), e);
        }
    }

    List<PluginFile> libraries() {
        return contents.keySet().stream().flatMap(this::libraries).toList();
    }

    private Stream<PluginFile> libraries(Path folder) {
        return files(folder).filter(PluginFile::isLibrary);
    }

    private Stream<PluginFile> files(Path folder) {
        return contents.getOrDefault(folder, List.of()).stream();
    }

    /** Gives the plugins of some folders. A plugin's own libraries lie beside it, or in a folder with no plugin. */
    List<Bundle> bundles(List<Path> folders) {
        List<Bundle> bundles = new ArrayList<>();
        for (Path folder : folders.stream().distinct().toList()) {
            List<PluginFile> own = Stream.concat(
                            Stream.of(folder),
                            contents.keySet().stream()
                                    .filter(each -> files(each).allMatch(PluginFile::isLibrary)))
                    .flatMap(this::libraries)
                    .toList();
            List<PluginFile> others =
                    libraries().stream().filter(each -> !own.contains(each)).toList();
            files(folder).filter(file -> !file.isLibrary()).forEach(file -> bundles.add(new Bundle(file, own, others)));
        }
        return bundles;
    }
}
