package cosquare.app.lesson;

import cosquare.app.control.AppContext;
import cosquare.app.state.Document;
import cosquare.app.store.Disk;
import cosquare.app.store.Home;
import cosquare.app.store.Recovery;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.View;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps unsaved work on disk while the window is open, and offers back what a crashed program left. */
public final class RecoveryController {
    private static final Duration INTERVAL = Duration.seconds(1);

    private final AppContext app;
    private final FileController files;
    private final Disk disk;

    private final PauseTransition pause = new PauseTransition(INTERVAL);
    private final ObservableList<Recovery> offered = FXCollections.observableArrayList();

    /** Set and used on the disk's thread; null if the home cannot be written. */
    private @Nullable Recovery own;

    private boolean warned;

    public RecoveryController(AppContext app, FileController files, Disk disk) {
        this.app = app;
        this.files = files;
        this.disk = disk;
        app.commands().restore.does(() -> restore(offered.get(0))).unless(Bindings.isEmpty(offered));
        app.commands()
                .discard
                .does(() -> {
                    Recovery left = offered.get(0);
                    answered(left);
                    disk.run(left::end, app::report);
                })
                .unless(Bindings.isEmpty(offered));
    }

    /** Begins to keep work in a home, and offers what is left there. */
    void start(Home home) {
        disk.run(
                () -> {
                    own = Recovery.begin(home.state());
                    return own.abandoned(home.settings());
                },
                found -> {
                    offered.addAll(found);
                    offerNext();
                },
                this::failed);
        // The timer is not restarted, so that a long drag is kept too.
        Document document = app.document();
        document.watch(() -> List.of(
                        document.kept().pages().stream()
                                .map(page -> page.seen(View.FRESH))
                                .toList(),
                        document.file(),
                        document.isUnsaved()))
                .subscribe((before, after) -> pause.play());
        pause.setOnFinished(event -> keep(() -> {}));
    }

    private void keep(Runnable then) {
        Document document = app.document();
        Lesson lesson = document.isUnsaved() ? document.kept() : null;
        Path origin = document.file().orElse(null);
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
            app.shell()
                    .notice()
                    .warn("Unsaved work cannot be kept against a crash, so save it yourself. (" + failure.getMessage()
                            + ")");
        }
    }

    private void offerNext() {
        if (offered.isEmpty()) {
            app.shell().notice().withdraw(app.commands().restore);
            return;
        }
        Recovery left = offered.get(0);
        String what = left.origin()
                .map(file -> "Unsaved changes to " + file.getFileName())
                .orElse("Unsaved work");
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(left.time().atZone(ZoneId.systemDefault()));
        app.shell()
                .notice()
                .inform(
                        "Cosquare did not close properly. " + what + " from " + when
                                + " can be restored, now or from the File menu.",
                        app.commands().restore,
                        app.commands().discard);
    }

    /** What was left is removed only once it is safe in our own place. */
    private void restore(Recovery left) {
        disk.run(
                left::lesson,
                lesson -> {
                    if (offered.contains(left)) {
                        files.afterAsking(() -> {
                            answered(left);
                            files.restore(lesson, left.origin().orElse(null));
                            keep(() -> disk.run(left::end, app::report));
                        });
                    }
                },
                app::report);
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
