package cosquare.app.lesson;

import cosquare.app.control.Workbench;
import cosquare.app.store.Disk;
import cosquare.app.store.Recovery;
import cosquare.model.internal.lesson.Lesson;
import cosquare.views.lesson.OfferBar;
import cosquare.views.shell.Controls;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps unsaved work on disk while the window is open, and offers back what a crashed program left. */
final class RecoveryController {
    private static final Duration INTERVAL = Duration.seconds(1);

    private final Workbench bench;
    private final FileController files;
    private final Disk disk;
    private final OfferBar bar = new OfferBar("recovery");
    private final PauseTransition pause = new PauseTransition(INTERVAL);
    private final List<Recovery> offered = new ArrayList<>();

    /** Set and used on the disk's thread; null if the home cannot be written. */
    private @Nullable Recovery own;

    private boolean warned;

    RecoveryController(Workbench bench, FileController files, Disk disk, Path home) {
        this.bench = bench;
        this.files = files;
        this.disk = disk;
        bench.shell().addBar(bar);
        disk.run(
                () -> {
                    own = Recovery.begin(home);
                    return own.abandoned();
                },
                found -> {
                    offered.addAll(found);
                    offerNext();
                },
                this::failed);
        // The timer is not restarted, so that a long drag is kept too.
        files.onChange(pause::play);
        pause.setOnFinished(event -> keep(() -> {}));
        bench.presenting().addListener((property, before, presenting) -> offerNext());
    }

    private void keep(Runnable then) {
        Lesson lesson = files.isUnsaved() ? files.lesson() : null;
        Path origin = files.file();
        disk.run(
                () -> {
                    if (own != null && lesson != null) {
                        own.keep(lesson, origin);
                    } else if (own != null) {
                        own.clear();
                    }
                    return own != null;
                },
                kept -> {
                    if (kept) {
                        then.run();
                    }
                },
                this::failed);
    }

    private void failed(Throwable failure) {
        if (!warned) {
            warned = true;
            bench.shell()
                    .notice()
                    .warn("Unsaved work cannot be kept against a crash, so save it yourself. (" + failure.getMessage()
                            + ")");
        }
    }

    private void offerNext() {
        if (offered.isEmpty() || bench.presenting().get()) {
            bar.clear();
            return;
        }
        Recovery left = offered.get(0);
        String what = left.origin()
                .map(file -> "Unsaved changes to " + file.getFileName())
                .orElse("Unsaved work");
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(left.time().atZone(ZoneId.systemDefault()));
        bar.offer(
                "Cosquare did not close properly. " + what + " from " + when + " can be restored.",
                Controls.styled(
                        Controls.button("Restore", "Go on from where it stopped", () -> restore(left)), "accent"),
                Controls.button("Discard", "Delete that work for good", () -> {
                    answered(left);
                    disk.run(left::end, bench::report);
                }));
    }

    /** What was left is removed only once it is safe in our own place. */
    private void restore(Recovery left) {
        disk.run(
                left::lesson,
                lesson -> {
                    if (offered.contains(left)) {
                        files.afterAsking(() -> {
                            answered(left);
                            files.take(lesson, left.origin().orElse(null), "unknown", true);
                            keep(() -> disk.run(left::end, bench::report));
                        });
                    }
                },
                bench::report);
    }

    private void answered(Recovery left) {
        offered.remove(left);
        offerNext();
    }

    /** The window has closed in the ordinary way. An offer that was not answered is made again at the next start. */
    void close() {
        pause.stop();
        List<Recovery> unanswered = List.copyOf(offered);
        disk.run(
                () -> {
                    for (Recovery left : unanswered) {
                        left.release();
                    }
                    if (own != null) {
                        own.end();
                    }
                },
                failure -> {});
    }
}
