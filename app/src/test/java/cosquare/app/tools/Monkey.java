package cosquare.app.tools;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.generate.Genre;
import cosquare.app.MainWindow;
import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.film.FrameRecorder;
import cosquare.app.state.Answer;
import cosquare.app.store.Home;
import cosquare.app.store.LessonFile;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Shape;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.plane.PlaneView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Does seeded random things to a window without waiting for it, and keeps a list of all that goes wrong. */
public final class Monkey implements AutoCloseable {
    private static final List<String> ENTRIES =
            List.of("0", "1", "-2", "i", "1+i", "1/3", "sqrt(2)", "t", "0.1234567890123456", "1+", "10^40");
    private static final List<String> SURE = List.of("Proved", "Confirmed", "Likely", "Ambiguous");
    private static final Logger LOG = Logger.getLogger("cosquare");

    /** Commands that would wait for a person, leave the window, or use the system's clipboard. */
    private static final String LEFT_ALONE = "(?s).*…|File › (Quit|Save|New|Open|Discard).*|Edit › (Paste|Copy).*";

    private final AppContext app;
    private final PlaneView plane;
    private final Path file;
    private final Home home;
    private final Random random;
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final List<Runnable> actions = List.of(
            this::edit,
            this::edit,
            this::replace,
            this::menu,
            this::menu,
            this::menu,
            this::hand,
            this::hand,
            this::hand,
            this::hand,
            this::history,
            this::switchRelation,
            this::play,
            this::play,
            this::slide,
            this::button,
            this::resize,
            this::page,
            this::page,
            this::save,
            this::key);
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            faults.add(String.valueOf(entry.getThrown()));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };
    private boolean holding;

    /** The window must remember its state in {@code home}. The monkey saves its lesson in that folder too. */
    public Monkey(MainWindow window, Home home, long seed) throws InterruptedException {
        this.app = window.app();
        this.home = home;
        file = home.state().resolve("monkey.cosquare");
        window.saving().answerWith(chooser -> file.toFile());
        this.plane = (PlaneView) FrameRecorder.onFxThread(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> app.report(failure));
            return app.shell().lookup("#plane");
        });
        this.random = new Random(seed);
        LOG.addHandler(listener);
    }

    public List<String> faults() {
        return faults;
    }

    /** Lets the window rest, and checks that the file and the recovery copy hold what the document does. */
    public void checkTheDisk() throws InterruptedException {
        FrameRecorder.onFxThread(() -> {
            if (app.document().isPresenting()) {
                app.commands().present.run();
            }
            app.document()
                    .edit(
                            "adding",
                            app.document()
                                    .lesson()
                                    .adding(Page.blank(Relation.STAR).titled("Last " + random.nextLong(), "")));
            return true;
        });
        FrameRecorder.await(
                () -> recovered().filter(app.document().kept()::sameWork).isPresent());
        FrameRecorder.onFxThread(() -> {
            app.commands().save.run();
            return true;
        });
        FrameRecorder.await(() -> !app.document().isUnsaved() && recovered().isEmpty());
        if (!FrameRecorder.onFxThread(
                () -> LessonFile.read(file).sameWork(app.document().kept()))) {
            faults.add("the saved lesson is not the document");
        }
    }

    private Optional<Lesson> recovered() {
        try (Stream<Path> places = Files.list(home.state().resolve("recovery"))) {
            return places.map(place -> place.resolve("state.cosquare"))
                    .filter(Files::exists)
                    .findFirst()
                    .map(LessonFile::read);
        } catch (IOException | Refusal goneMeanwhile) {
            return Optional.empty();
        }
    }

    public void act(int count) throws InterruptedException {
        for (int k = 0; k < count; k++) {
            Thread.sleep(random.nextInt(4) == 0 ? 80 : 5);
            FrameRecorder.onFxThread(() -> {
                check();
                pick(actions).run();
                check();
                return true;
            });
        }
    }

    // A current answer must be that of the very problem in hand, not of one that looks the same.
    @SuppressWarnings("ReferenceEquality")
    private void check() {
        Answer current = app.results().current().orElse(null);
        if (current != null && current.problem() != app.document().problem()) {
            faults.add("an earlier answer counts as current");
        }
        if (current != null
                && !current.at(app.results().depth())
                        .story()
                        .equals(app.playback().story())) {
            faults.add("the derivation is not that of the page");
        }
        if (current == null
                && app.shell().lookup("#certainty") instanceof Labeled badge
                && SURE.contains(badge.getText())) {
            faults.add("a stale answer wears the badge " + badge.getText());
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void edit() {
        Problem problem = app.document().problem();
        int which = random.nextInt(problem.matrices().size());
        Entries entries = problem.matrices().get(which);
        int n = entries.order();
        app.document()
                .edit(
                        "typing",
                        problem.edited(
                                which,
                                entries.withEntry(random.nextInt(n), random.nextInt(n), Entry.of(pick(ENTRIES)))));
    }

    /** Now and then one that takes long enough to be cancelled. */
    private void replace() {
        Problem problem = app.document().problem();
        int order = random.nextInt(12) == 0 ? pick(List.of(20, 70)) : 1 + random.nextInt(7);
        app.document()
                .edit(
                        "replacing",
                        app.document()
                                .page()
                                .replaced(
                                        0,
                                        pick(List.of(Genre.values()))
                                                .generate(
                                                        order, problem.options().relation(), random.nextLong())));
    }

    private void menu() {
        pick(app.commands().listed().stream()
                        .filter(each ->
                                !each.command().isDisabled() && !each.path().matches(LEFT_ALONE))
                        .toList())
                .command()
                .run();
    }

    private void page() {
        Commands commands = app.commands();
        pick(List.of(
                        commands.addPage,
                        commands.duplicatePage,
                        commands.removePage,
                        commands.removePage,
                        commands.removePage,
                        commands.earlier,
                        commands.nextPage,
                        commands.previousPage,
                        commands.compare,
                        commands.back,
                        commands.present,
                        commands.keep))
                .run();
    }

    private void save() {
        app.commands().save.run();
    }

    /** The keys of a lecture. */
    private void key() {
        KeyCode key = pick(List.of(KeyCode.PAGE_DOWN, KeyCode.PAGE_UP, KeyCode.END, KeyCode.ESCAPE));
        app.shell().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    }

    /** Presses on a mark, moves, or lets go. Other actions fall in between. */
    private void hand() {
        Pixel anywhere = new Pixel(random.nextDouble() * plane.getWidth(), random.nextDouble() * plane.getHeight());
        if (holding) {
            holding = random.nextInt(3) > 0;
            Pointer.send(plane, holding ? MouseEvent.MOUSE_DRAGGED : MouseEvent.MOUSE_RELEASED, anywhere);
            return;
        }
        List<Pixel> marks = plane.drawing().shapes().stream()
                .filter(Shape.Polygon.class::isInstance)
                .map(shape -> ((Shape.Polygon) shape).corners().get(0))
                .toList();
        holding = true;
        Pointer.send(plane, MouseEvent.MOUSE_PRESSED, marks.isEmpty() ? anywhere : pick(marks));
    }

    private void history() {
        pick(List.<Runnable>of(app.document()::undo, app.document()::undo, app.document()::redo))
                .run();
    }

    private void switchRelation() {
        app.commands().switchRelation.run();
    }

    private void play() {
        if (app.results().current().isPresent()) {
            pick(List.<Runnable>of(
                            app.playback()::toggle,
                            app.playback()::next,
                            app.playback()::previous,
                            () -> app.playback().scrub(20 * random.nextDouble())))
                    .run();
        }
    }

    private void slide() {
        if (app.shell().lookup(pick(List.of("#slider-t", "#epsilon"))) instanceof Slider slider) {
            slider.setValueChanging(random.nextBoolean());
            slider.setValue(slider.getMin() + random.nextDouble() * (slider.getMax() - slider.getMin()));
        }
    }

    /** Cancel, a parameter's play button, or the title of a section. */
    private void button() {
        List<Node> found =
                List.copyOf(app.shell().lookupAll(pick(List.of(".status-bar .button", "#sweep-t", ".section-title"))));
        if (!found.isEmpty()
                && pick(found) instanceof ButtonBase button
                && Stream.iterate((Node) button, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible)) {
            button.fire();
        }
    }

    private void resize() {
        app.stage().setWidth(900 + random.nextInt(500));
        app.stage().setHeight(560 + random.nextInt(300));
    }

    @Override
    public void close() {
        LOG.removeHandler(listener);
    }
}
