package cosquare.app.control;

import cosquare.app.state.Playback;
import cosquare.views.derivation.QuestionView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.function.IntPredicate;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** Presentation mode: full screen, large type, and the keys of a clicker. */
public final class PresentationController {
    /** The type is this much larger on a screen of 1280 × 720, and grows with the screen. */
    private static final double ROOM_ZOOM = 1.45;

    private final Workbench bench;
    private final QuestionView question;
    private final Region blank = Controls.styled(new Region(), "blank");

    private IntPredicate walker = direction -> false;
    /** Whether presenting began by going back from the result, which shows again if it ends where it began. */
    private boolean rewound;

    public PresentationController(Workbench bench, QuestionView question) {
        this.bench = bench;
        this.question = question;
        Stage stage = bench.stage();
        Shell shell = bench.shell();
        String help = "Full screen, for a lecture (F5). Arrows step, Space plays, B blanks the screen, Esc leaves.";
        shell.addOutputTool(
                Controls.button("Present", help, () -> bench.presenting().set(true)));
        shell.addToMenu(Shell.Menus.DERIVATION, Controls.check("Present", "F5", bench.presenting()));
        blank.setId("blank");
        blank.setOnMouseClicked(event -> shell.uncover());
        stage.setFullScreenExitHint("");
        stage.fullScreenProperty().addListener((property, before, full) -> {
            if (!full) {
                bench.presenting().set(false);
            }
        });
        bench.presenting().addListener((property, before, presenting) -> present(presenting));
        shell.layoutBoundsProperty().addListener((property, before, after) -> Platform.runLater(this::scaleType));
        stage.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    /** Says who moves on (1) or back (−1) from an end of the derivation, and tells whether there was anywhere to go. */
    public void setWalker(IntPredicate walk) {
        walker = walk;
    }

    /** A matrix that has no answer, or none yet, is at both ends at once. */
    private boolean walks(KeyCode key) {
        Playback playback = bench.playback();
        boolean none = bench.results().stale().get();
        return bench.presenting().get()
                && switch (key) {
                    case RIGHT, DOWN, PAGE_DOWN ->
                        (none || playback.position() >= playback.itinerary().size()) && walker.test(1);
                    case LEFT, UP, PAGE_UP, BACK_SPACE -> (none || playback.position() == 0) && walker.test(-1);
                    default -> false;
                };
    }

    private void present(boolean presenting) {
        Playback playback = bench.playback();
        bench.shell().uncover();
        bench.shell().notice().clear();
        bench.shell().setPresenting(presenting);
        bench.shell().requestFocus();
        bench.stage().setFullScreen(presenting);
        scaleType();
        if (presenting) {
            rewound = playback.position() >= playback.itinerary().size();
            if (rewound) {
                playback.scrub(0);
            }
        } else if (rewound && playback.position() == 0 && !playback.asking().get()) {
            playback.scrub(Double.MAX_VALUE);
        }
    }

    /** In steps of a twentieth, so that resizing the window seldom restyles it. */
    private void scaleType() {
        double room = Math.min(bench.shell().getWidth() / 1280, bench.shell().getHeight() / 720);
        double zoom = bench.presenting().get() ? ROOM_ZOOM * room : Math.min(1 + 0.6 * (room - 1), 1.3);
        bench.appearance().roomZoom().set(Math.max(1, Math.round(zoom * 20) / 20.0));
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || event.getCode().isModifierKey()) {
            return;
        }
        boolean paging = event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP;
        boolean presenting = bench.presenting().get();
        if (presenting && bench.shell().isCovered() && blank.getScene() != null) {
            bench.shell().uncover();
            event.consume();
        } else if (!bench.shell().isCovered() && (presenting || paging) && (walks(event.getCode()) || act(event))) {
            // Page Up and Page Down are taken here even in the window, where a scroll pane would swallow them.
            event.consume();
        }
    }

    private boolean act(KeyEvent event) {
        Playback playback = bench.playback();
        Runnable move = switch (event.getCode()) {
            case RIGHT, DOWN, PAGE_DOWN -> playback::next;
            case LEFT, UP, PAGE_UP, BACK_SPACE -> playback::previous;
            case SPACE -> playback::toggle;
            case HOME -> () -> playback.scrub(0);
            case END -> () -> playback.scrub(Double.MAX_VALUE);
            default -> null;
        };
        if (move != null) {
            bench.results().current().ifPresent(answer -> move.run());
        } else if (event.getCode().isDigitKey()) {
            String name = event.getCode().getName();
            question.press(name.charAt(name.length() - 1) - '0');
        } else {
            switch (event.getCode()) {
                case B, PERIOD -> bench.shell().cover(blank);
                case A -> playback.asking().set(!playback.asking().get());
                case ESCAPE -> bench.presenting().set(false);
                default -> {
                    return false;
                }
            }
        }
        return true;
    }
}
