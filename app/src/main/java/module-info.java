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
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.slf4j;
    requires tools.jackson.core;

    opens dev.batten.app.cli to
            info.picocli;
}
