package cosquare.app.store;

import cosquare.teach.lesson.Lesson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The unsaved state of one running program, kept where the next start finds it. Each program holds a lock on a file in a
 * folder of its own. The system drops that lock however the program ends, so a folder whose lock is free was left by a
 * crash, and one whose lock is held belongs to a program that is still running.
 */
public final class Recovery {
    private static final String LOCK = "lock";
    private static final String STATE = "state.cosquare";
    private static final String ORIGIN = "origin.txt";

    private final Path folder;
    private final FileChannel lock;

    private Recovery(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** A new, empty place for this program. */
    public static Recovery begin(Path home) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(home.resolve("recovery")), "run-");
        // The lock gets its name only once it is held, or another program that is starting could take it for free.
        Path draft = folder.resolve(LOCK + ".new");
        FileChannel lock = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(draft, folder.resolve(LOCK));
        return new Recovery(folder, lock);
    }

    /**
     * Takes over what crashed programs left, newest first, beside our own place and in an older home. Their folders are removed
     * if they hold no state.
     */
    public List<Recovery> abandoned(Path olderHome) throws IOException {
        List<Recovery> found = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path place : List.of(folder.resolve("..").normalize(), olderHome.resolve("recovery"))) {
            // Looking twice would lose the locks: the system drops them when any channel to their file is closed.
            if (Files.isDirectory(place) && seen.add(place.toRealPath())) {
                try (Stream<Path> others = Files.list(place)) {
                    for (Path other : others.toList()) {
                        Optional<Recovery> claimed = Files.isSameFile(other, folder) ? Optional.empty() : claim(other);
                        if (claimed.isPresent() && Files.exists(other.resolve(STATE))) {
                            found.add(claimed.get());
                        } else if (claimed.isPresent()) {
                            claimed.get().end();
                        }
                    }
                }
            }
        }
        found.sort(Comparator.comparing(Recovery::time).reversed());
        return found;
    }

    private static Optional<Recovery> claim(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(LOCK))) {
            return Optional.empty();
        }
        FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() != null) {
                return Optional.of(new Recovery(folder, lock));
            }
        } catch (OverlappingFileLockException e) {
            // Another window of this very process holds it.
        }
        lock.close();
        return Optional.empty();
    }

    /** Replaces the state. {@code origin} is the file that it is a changed copy of, if any. */
    public void keep(Lesson lesson, @Nullable Path origin) {
        String name = origin == null ? "" : origin.toAbsolutePath().toString();
        if (!name.equals(origin().map(Path::toString).orElse(""))) {
            // A crash between the two writes must not leave one lesson's state with another's file.
            clear();
            AtomicFile.write(folder.resolve(ORIGIN), AtomicFile.text(name));
        }
        LessonFile.write(folder.resolve(STATE), lesson);
    }

    /** There is nothing unsaved. */
    public void clear() {
        try {
            Files.deleteIfExists(folder.resolve(STATE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Lesson lesson() {
        return LessonFile.read(folder.resolve(STATE));
    }

    public Optional<Path> origin() {
        try {
            return Optional.of(Files.readString(folder.resolve(ORIGIN)))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** When the state was last written. */
    public Instant time() {
        return Instant.ofEpochMilli(folder.resolve(STATE).toFile().lastModified());
    }

    /** Lets go and leaves the state, to be offered at another start. */
    public void release() throws IOException {
        lock.close();
    }

    /** Removes the state and its folder. */
    public void end() throws IOException {
        clear();
        lock.close();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
        }
        Files.deleteIfExists(folder);
    }
}
