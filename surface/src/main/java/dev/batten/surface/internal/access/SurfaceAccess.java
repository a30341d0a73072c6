package dev.batten.surface.internal.access;

import dev.batten.surface.Surface;
import dev.batten.surface.internal.Skin;

/** How Batten's own modules get at a surface's parts. */
@SuppressWarnings("deprecation") // the two methods are deprecated for everyone but this class
public final class SurfaceAccess {
    private SurfaceAccess() {}

    /** Makes the surface of a skin. */
    public static Surface surfaceOf(Skin skin) {
        return Surface.wrap(skin);
    }

    /** Gives the skin of a surface. */
    public static Skin skinOf(Surface surface) {
        return surface.skin();
    }
}
