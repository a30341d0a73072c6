package dev.batten.app.plugins;

import dev.batten.plugin.Plugin;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A plugin with its libraries, which get a layer or a class loader of their own.
 *
 * @param libraries those that win over Batten's
 * @param others those that came with other plugins, and are the last resort
 */
record Bundle(PluginFile plugin, List<PluginFile> libraries, List<PluginFile> others) {
    /** Gives the known providers together with the plugin's. */
    Offer addTo(Offer known) throws IOException, ReflectiveOperationException {
        ModuleLayer parent = Bundle.class.getModule().getLayer();
        ModuleDescriptor module = plugin.module();
        return module != null && plugin.isModular() && parent != null && fitsOn(parent)
                ? known.with(layer(parent, module.name()))
                : addByLoader(known);
    }

    private List<PluginFile> own() {
        return Stream.concat(Stream.of(plugin), libraries.stream()).toList();
    }

    /** A layer ignores Class-Path, and an automatic module in it may not see two copies of a package. */
    private boolean fitsOn(ModuleLayer parent) {
        Set<String> taken = parent.modules().stream()
                .flatMap(module -> module.getPackages().stream())
                .collect(Collectors.toSet());
        return own().stream()
                .noneMatch(file -> file.hasClassPath()
                        || file.classes().stream()
                                .map(OwnFirstLoader::packageOf)
                                .anyMatch(taken::contains));
    }

    private ModuleLayer layer(ModuleLayer parent, String module) {
        // A finder fails as a whole, so libraries that cannot be modules are left out.
        ModuleFinder rest = ModuleFinder.compose(Stream.concat(libraries.stream(), others.stream())
                .map(library -> ModuleFinder.of(library.file()))
                .filter(Bundle::findsAModule)
                .toArray(ModuleFinder[]::new));
        Configuration modules = parent.configuration().resolve(ModuleFinder.of(plugin.file()), rest, Set.of(module));
        return parent.defineModulesWithOneLoader(modules, Bundle.class.getClassLoader());
    }

    private static boolean findsAModule(ModuleFinder finder) {
        try {
            return !finder.findAll().isEmpty();
        } catch (FindException e) {
            return false;
        }
    }

    /** Outside a layer Java passes over module descriptors, so what they provide is made known here. */
    private Offer addByLoader(Offer known) throws IOException, ReflectiveOperationException {
        Set<String> made = new HashSet<>();
        ClassLoader loader = new OwnFirstLoader(
                own(),
                others,
                service -> Stream.concat(own().stream(), others.stream())
                        .flatMap(file -> file.provides(service).stream())
                        .filter(provider -> !made.contains(provider))
                        .toList());
        Offer offer = known;
        for (Kind kind : Kind.values()) {
            for (String provider : plugin.provides(kind.service.getName())) {
                Optional<Method> factory = factory(Class.forName(provider, false, loader));
                if (factory.isPresent()) {
                    made.add(provider);
                    offer = offer.with(kind, (Plugin) factory.get().invoke(null));
                }
            }
        }
        return offer.with(loader);
    }

    /** Finds the method by which a module's provider may be made in place of a constructor. */
    private static Optional<Method> factory(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("provider")
                        && method.getParameterCount() == 0
                        && Modifier.isStatic(method.getModifiers()))
                .findFirst();
    }
}
