package dev.batten.internal.family;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.Set;

/** A family whose name, description and traits are given once, to its constructor. */
public abstract class DeclaredFamily implements Family {
    private final String name;
    private final String description;
    private final Set<Trait> traits;

    protected DeclaredFamily(String name, String description, Set<Trait> traits) {
        this.name = name;
        this.description = description;
        this.traits = Set.copyOf(traits);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<Trait> traits() {
        return traits;
    }

    @Override
    public String toString() {
        return name();
    }
}
