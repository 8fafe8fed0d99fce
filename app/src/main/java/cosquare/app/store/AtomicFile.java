package cosquare.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cosquare.algebra.work.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: a full disk or a crash on the way leaves the old one as it was. */
public final class AtomicFile {
    /** The bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static Content text(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }

    /** Throws {@link Refusal} if the file cannot be written. A link is followed, and permissions are kept. */
    public static void write(Path file, Content content) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file");
            }
            if (exists && !Files.isWritable(file)) {
                throw new IOException("it is read-only");
            }
            replace(exists ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (IOException e) {
            throw new Refusal(file.getFileName() + " could not be saved: " + reason(e) + "."
                    + (Files.exists(file) ? " The old file is as it was." : ""));
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".cosquare-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(target, draft);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void keepPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            var permissions = Files.getPosixFilePermissions(from);
            // A memory stick gives every file the same permissions, and may refuse to set them.
            if (!permissions.equals(Files.getPosixFilePermissions(to))) {
                Files.setPosixFilePermissions(to, permissions);
            }
        }
    }

    /** Why a file could not be used, as a clause. */
    static String reason(IOException problem) {
        if (problem instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (problem instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        String reason = problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
        return reason == null ? problem.getClass().getSimpleName() : reason;
    }
}
