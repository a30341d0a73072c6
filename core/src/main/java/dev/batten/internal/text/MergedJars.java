package dev.batten.internal.text;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Collections;
import java.util.List;

/** Tells when a provider is missing because JARs were merged into one, and their service files were not. */
public final class MergedJars {
    private static final String REMEDY =
            "merge the files in META-INF/services, as Maven Shade's ServicesResourceTransformer and Gradle Shadow's"
                    + " mergeServiceFiles() do";

    /** One provider of each kind from each of Batten's modules. A module's providers are lost together. */
    private static final List<Witness> WITNESSES = List.of(
            new Witness("family", "dev.batten.family.Family", "dev.batten.provider.family.Cubic"),
            new Witness("family", "dev.batten.family.Family", "dev.batten.basis.exponential.Exponential"),
            new Witness("family", "dev.batten.family.Family", "dev.batten.basis.hyperbolic.Hyperbolic"),
            new Witness("family", "dev.batten.family.Family", "dev.batten.basis.rational.RationalLinear"),
            new Witness("method", "dev.batten.strategy.Strategy", "dev.batten.provider.hermite.Hermite"),
            new Witness("parametrization", "dev.batten.param.Parametrization", "dev.batten.param.provider.Chord"));

    private MergedJars() {}

    /** Adds what is known about merged JARs to the refusal of a name that no provider of some kind has. */
    public static Message explain(Message refusal, String kind) {
        if (MergedJars.class.getModule().isNamed()) {
            return refusal;
        }
        for (Witness witness : WITNESSES) {
            if (witness.kind().equals(kind) && witness.isLost()) {
                return refusal.also(
                        "this looks like a fat JAR with unmerged service files, since it holds %s but"
                                + " does not list it: %s",
                        witness.provider(), REMEDY);
            }
        }
        // The file that was kept may be Batten's, and the lost one a plugin's, of which nothing is known here.
        CodeSource home = MergedJars.class.getProtectionDomain().getCodeSource();
        return home != null && home.equals(Suppliers.class.getProtectionDomain().getCodeSource())
                ? refusal.also("if its plugin is in this fat JAR, %s", REMEDY)
                : refusal;
    }

    private record Witness(String kind, String service, String provider) {
        boolean isLost() {
            ClassLoader loader = MergedJars.class.getClassLoader();
            if (loader == null || loader.getResource(provider.replace('.', '/') + ".class") == null) {
                return false;
            }
            try {
                for (URL file : Collections.list(loader.getResources("META-INF/services/" + service))) {
                    URLConnection connection = file.openConnection();
                    connection.setUseCaches(false);
                    try (InputStream in = connection.getInputStream()) {
                        if (new String(in.readAllBytes(), StandardCharsets.UTF_8).contains(provider)) {
                            return false;
                        }
                    }
                }
                return true;
            } catch (IOException unreadable) {
                return false;
            }
        }
    }
}
