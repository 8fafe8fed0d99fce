package cosquare.export;

import java.io.IOException;
import java.io.OutputStream;

/** Takes the files of an export: one, or those of a folder. */
@FunctionalInterface
public interface Destination {
    /** The bytes of a file. */
    @FunctionalInterface
    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A destination for one file may ignore its name. */
    void write(String name, Body body) throws IOException;

    /** Hears how far a long export has got. */
    default void reach(String stage) {}
}
