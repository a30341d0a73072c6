import org.jspecify.annotations.NullMarked;

/** The command line: table readers, writers and plots. It exports nothing. */
@NullMarked
module dev.batten.app {
    requires ch.randelshofer.fastdoubleparser;
    requires com.google.common;
    requires dev.batten.core;
    requires dev.batten.nurbs;
    requires dev.batten.param;
    requires dev.batten.surface;
    requires info.picocli;
    requires java.desktop;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.slf4j;
    requires tools.jackson.core;
    requires static org.jspecify;

    opens dev.batten.app.command.basis to
            info.picocli;
    opens dev.batten.app.command.curve to
            info.picocli;
    opens dev.batten.app.command.eval to
            info.picocli;
    opens dev.batten.app.command.fit to
            info.picocli;
    opens dev.batten.app.command.loft to
            info.picocli;
    opens dev.batten.app.command.lookup to
            info.picocli;
    opens dev.batten.app.command.nurbs to
            info.picocli;
    opens dev.batten.app.command.plugins to
            info.picocli;
    opens dev.batten.app.flags to
            info.picocli;
    opens dev.batten.app.job to
            info.picocli;
    opens dev.batten.app.places to
            info.picocli;
}
