package dev.batten.app.plugins;

import dev.batten.family.Family;
import dev.batten.internal.text.Words;
import dev.batten.plugin.Plugin;
import dev.batten.strategy.Strategy;
import java.util.Objects;

/**
 * A provider, with what it declares spelled as users see it.
 *
 * @param kind the interface that it provides
 * @param provider the provider itself, with no guard
 * @param origin its JAR or folder, or "built-in"
 * @param traits those of a family
 * @param promises those of a strategy
 * @param options the settings that a strategy honours
 * @param ends the end conditions that a strategy honours
 * @param description its own line about itself
 */
public record Entry(
        Kind kind,
        Plugin provider,
        String origin,
        String traits,
        String promises,
        String options,
        String ends,
        String description) {
    static final String BUILT_IN = "built-in";

    /** Asks a provider for its declarations, and so throws whatever they do. */
    static Entry of(Kind kind, Plugin provider, String origin) {
        String description = Objects.requireNonNull(provider.description(), "its description is null");
        if (kind == Kind.STRATEGY && provider instanceof Strategy strategy) {
            return new Entry(
                    kind,
                    provider,
                    origin,
                    "",
                    Words.of(strategy.promises()),
                    Words.of(strategy.options()),
                    Words.of(strategy.ends()),
                    description);
        }
        String traits = kind == Kind.FAMILY && provider instanceof Family family ? Words.of(family.traits()) : "";
        return new Entry(kind, provider, origin, traits, "", "", "", description);
    }

    public boolean isBuiltIn() {
        return origin.equals(BUILT_IN);
    }

    /** Names the provider with its kind. */
    String title() {
        return "%s '%s'".formatted(Words.of(kind), provider.name());
    }

    /** Names the provider and its origin, for messages. */
    @Override
    public String toString() {
        return title() + " (" + origin + ")";
    }
}
