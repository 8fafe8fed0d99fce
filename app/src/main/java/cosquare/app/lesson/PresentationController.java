package cosquare.app.lesson;

import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import cosquare.teach.words.EntryFormula;
import cosquare.views.lesson.LessonBanner;
import cosquare.views.matrix.EntryGrid;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Presentation mode: a copy of the lesson, full screen, in large type, with the keys of a clicker. */
public final class PresentationController {
    /** The type is this much larger on a screen of 1280 × 720, and grows with the screen. */
    private static final double ROOM_ZOOM = 1.45;

    private static final int LARGEST_FAMILY = 6;

    private final AppContext app;
    private final Document document;
    private final Playback playback;

    private final LessonBanner banner;
    private final Region blank = Controls.styled(new Region(), "blank");
    private @Nullable Lecture lecture;

    /** What the last lecture ended with, until the lesson is next edited. */
    private final ObjectProperty<@Nullable Lesson> left = new SimpleObjectProperty<>();

    private @Nullable Lesson leftFrom;

    /** Whether that lecture changed more than views, so that a later one which does not leaves it on offer. */
    private boolean leftChanged;

    public PresentationController(AppContext app) {
        this.app = app;
        this.document = app.document();
        this.playback = app.playback();

        Stage stage = app.stage();
        Shell shell = app.shell();
        banner = new LessonBanner(shell.heightProperty());
        app.commands().present.ticked(app.presenting(), () -> present(!document.isPresenting()));
        app.commands()
                .keep
                .does(() -> Optional.ofNullable(left.get()).ifPresent(this::keep))
                .unless(Bindings.createBooleanBinding(
                        () -> left.get() == null || document.isPresenting(), left, app.presenting()));
        blank.setId("blank");
        blank.setOnMouseClicked(event -> shell.uncover());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.fullScreenProperty().subscribe((before, full) -> present(full && document.isPresenting()));
        app.presenting().subscribe((before, presenting) -> dress(presenting));
        document.onChange(() -> {
            if (leftFrom != null && !leftFrom.sameWork(document.kept())) {
                leftFrom = null;
                left.set(null);
                shell.notice().withdraw(app.commands().keep);
            }
        });
        document.watch(() -> document.isPresenting()
                        ? Optional.of(List.of(
                                document.page().seen(View.FRESH),
                                document.lesson().current(),
                                playback.done() <= 1))
                        : Optional.empty())
                .subscribe(shown -> showBanner());
        playback.asking().subscribe(asking -> showBanner());
        playback.onChange(this::begin);
        app.results().stale().subscribe(stale -> begin());
        shell.layoutBoundsProperty().addListener((property, before, after) -> Platform.runLater(this::scaleType));
        scaleType();
        stage.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    private void present(boolean wanted) {
        if (wanted && !document.isPresenting()) {
            lecture = new Lecture(document);
            document.present(lecture.start());
        } else if (!wanted && document.isPresenting() && lecture != null) {
            Lesson end = document.lesson();
            playback.asking().set(false);
            document.endPresenting();
            boolean changed = !end.sameWork(lecture.start());
            if (changed || left.get() == null || !leftChanged) {
                leftFrom = document.kept();
                leftChanged = changed;
                left.set(lecture.toKeep(end));
            }
            if (changed) {
                app.shell()
                        .notice()
                        .inform(
                                "You presented a copy, so what you changed there is not in the lesson.",
                                app.commands().keep);
            }
        }
    }

    private void keep(Lesson presented) {
        left.set(null);
        app.shell().notice().clear();
        document.edit("keeping what was presented", presented);
    }

    private void dress(boolean presenting) {
        app.shell().uncover();
        app.shell().notice().clear();
        app.shell().setPresenting(presenting);
        app.shell().requestFocus();
        app.stage().setFullScreen(presenting);
        scaleType();
    }

    /** The first beat runs by itself, since its words show before it has begun, and the first key would seem to do nothing. */
    private void begin() {
        if (document.isPresenting() && playback.position() == 0 && !playback.isAtQuestion()) {
            Platform.runLater(() -> {
                if (document.isPresenting()
                        && app.results().current().isPresent()
                        && playback.position() == 0
                        && !playback.isAtQuestion()) {
                    playback.next();
                }
            });
        }
    }

    /** An example's note introduces it and then leaves the room to the matrices. Any note may give away what is asked. */
    private void showBanner() {
        if (!document.isPresenting()) {
            app.shell().showBar(banner, false);
            return;
        }
        Page page = document.page();
        int count = document.lesson().pages().size();
        boolean brief = page.origin() != Page.Origin.OWN && playback.done() > 1;
        Sentence note = playback.asking().get() || brief ? Sentence.EMPTY : Gallery.note(page);
        Entries entries = page.problem().entries();
        Formula family = page.problem().kind() == Problem.Kind.MATRIX
                        && entries.order() <= LARGEST_FAMILY
                        && !entries.parameters().isEmpty()
                        && entries.problems().isEmpty()
                ? Formula.of("A = ‹1›", EntryFormula.matrix(entries))
                : Formula.empty();
        banner.show(count > 1 ? (document.lesson().current() + 1) + " of " + count : "", page.title(), note, family);
        app.shell()
                .showBar(
                        banner,
                        !family.isEmpty() || (!brief && (count > 1 || !(page.title() + page.note()).isBlank())));
    }

    /** In steps of a twentieth, so that resizing the window seldom restyles it. */
    private void scaleType() {
        double room = Math.min(app.shell().getWidth() / 1280, app.shell().getHeight() / 720);
        double zoom = document.isPresenting() ? ROOM_ZOOM * room : Math.min(1 + 0.6 * (room - 1), 1.3);
        app.appearance().roomZoom().set(Math.max(1, Math.round(zoom * 20) / 20.0));
    }

    /** Page Up and Page Down are taken here even in the window, where a scroll pane would swallow them. */
    private void key(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown() || event.isAltDown() || key.isModifierKey()) {
            return;
        }
        Shell shell = app.shell();
        boolean paging = key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP;
        Node focus = shell.getScene().getFocusOwner();
        boolean typing = focus instanceof TextInputControl || focus instanceof EntryGrid;
        if (blank.getScene() != null) {
            shell.uncover();
            event.consume();
        } else if (!shell.isCovered() && (document.isPresenting() || paging)) {
            if (typing && !paging) {
                leaveField(key, focus);
            } else if (act(key)) {
                event.consume();
            }
        }
    }

    /** After Enter or Esc the keys are the lecturer's again. */
    private void leaveField(KeyCode key, Node field) {
        if (key == KeyCode.ESCAPE || (key == KeyCode.ENTER && field instanceof TextField)) {
            Platform.runLater(app.shell()::requestFocus);
        }
    }

    private boolean act(KeyCode key) {
        Commands commands = app.commands();
        boolean none = commands.next.isDisabled();
        switch (key) {
            case RIGHT, DOWN, PAGE_DOWN -> step(commands.next, none || playback.isFinishing(), 1);
            case LEFT, UP, PAGE_UP, BACK_SPACE -> step(commands.previous, none || playback.position() <= 1, -1);
            case SPACE -> commands.play.run();
            case HOME -> commands.toStart.run();
            case END -> commands.toResult.run();
            case B, PERIOD -> app.shell().cover(blank);
            case A -> commands.ask.run();
            case ESCAPE -> {
                if (!app.shell().notice().escape()) {
                    present(false);
                }
            }
            default -> {
                if (key.isDigitKey()
                        && app.shell()
                                        .lookup("#guess-"
                                                + key.getName()
                                                        .substring(key.getName().length() - 1))
                                instanceof Button guess) {
                    guess.fire();
                }
                return key.isDigitKey();
            }
        }
        return true;
    }

    /** From an end of the derivation a lecture goes on to the next page, or back to the one before. */
    private void step(Command within, boolean atEnd, int direction) {
        int page = document.lesson().current() + direction;
        if (!document.isPresenting() || !atEnd) {
            within.run();
        } else if (page >= 0 && page < document.lesson().pages().size()) {
            Controls.commit();
            app.shell().notice().clear();
            document.goTo(page);
            Bookmark place = document.page().view().place();
            document.look(view -> view.at(
                    direction < 0 ? Bookmark.Edge.END : place == Bookmark.Edge.END ? Bookmark.Edge.START : place));
            app.shell().requestFocus();
        } else {
            app.shell()
                    .notice()
                    .confirm(direction > 0 ? "That was the last step. Esc leaves." : "This is the first step.");
        }
    }
}
