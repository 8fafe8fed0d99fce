package cosquare.app.explore;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.explore.BlockEditor;
import cosquare.analysis.explore.Nearby;
import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.state.Answer;
import cosquare.app.work.Background;
import cosquare.input.entry.Entries;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Numbers;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Value;
import cosquare.teach.lesson.Problem;
import cosquare.views.plane.PlaneGesture;
import cosquare.views.plane.PlaneView;
import cosquare.views.shell.Command;
import cosquare.views.shell.Tools;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Turning rays and moving pairs on the plane, and flipping a ray's sign. A becomes a matrix with the new form. */
final class DragController {
    private static final double KEY_TURN = Math.PI / 12;

    private final AppContext app;
    private final PlaneView plane;
    private final Previews previews;
    private final Background worker;

    DragController(AppContext app, PlaneView plane, Previews previews) {
        this.app = app;
        this.plane = plane;
        this.previews = previews;
        this.worker = app.backgroundUntilEdit("rebuild").onFailure(failure -> {
            previews.abandon();
            app.report(failure);
        });
        plane.addGesture(this::press);
        Tools.contextMenu(plane, this::menu);
        ObservableValue<Boolean> none = Bindings.createBooleanBinding(
                () -> selected().isEmpty(), app.selection(), app.results().stale());
        Commands commands = app.commands();
        commands.flip.does(() -> changeSelected(Value::negate)).unless(none);
        commands.turn
                .does(() -> changeSelected(ray -> Nearby.ray(ray.angle() + KEY_TURN, true)))
                .unless(none);
        commands.turnBack
                .does(() -> changeSelected(ray -> Nearby.ray(ray.angle() - KEY_TURN, true)))
                .unless(none);
    }

    private Optional<Answer> movable() {
        return app.results()
                .current()
                .filter(answer -> answer.decomposition().matrix().rows() <= BlockEditor.LARGEST);
    }

    private Optional<CanonicalAngle> selected() {
        return movable()
                .flatMap(answer -> rays(answer, app.selection().get()).stream().findFirst());
    }

    private void changeSelected(UnaryOperator<Value> change) {
        selected()
                .ifPresent(ray ->
                        rebuild(movable().orElseThrow(), Set.copyOf(ray.blocks()), change.apply(ray.direction())));
    }

    private static List<CanonicalAngle> rays(Answer answer, Set<Integer> blocks) {
        return CanonicalAngle.of(answer.decomposition().blocks()).stream()
                .filter(row -> !Collections.disjoint(row.blocks(), blocks))
                .toList();
    }

    /** A flip for each ray under the pointer, and the commands of the view. */
    private List<Command> menu(ContextMenuEvent event) {
        Set<Integer> blocks = event.isKeyboardTrigger()
                ? app.selection().get()
                : plane.drawing()
                        .at(new Pixel(event.getX(), event.getY()))
                        .map(Look::blocks)
                        .orElse(Set.of());
        Commands commands = app.commands();
        return Stream.concat(
                        movable().stream()
                                .flatMap(answer -> rays(answer, blocks).stream().map(ray -> flip(answer, ray))),
                        Stream.of(commands.zoomIn, commands.zoomOut, commands.fit, commands.logRadius))
                .toList();
    }

    private Command flip(Answer answer, CanonicalAngle ray) {
        String text = "Flip the sign of " + (ray.multiplicity() > 1 ? "one" : "the") + " block of order " + ray.order()
                + " at "
                + Numbers.angle(ray.direction(), !app.appearance().radians().get())
                        .plain();
        return new Command(text)
                .does(() -> movable()
                        .filter(answer::equals)
                        .ifPresent(still -> rebuild(
                                answer,
                                Set.of(ray.blocks().get(0)),
                                ray.direction().negate())));
    }

    private void rebuild(Answer answer, Set<Integer> blocks, Value parameter) {
        // Half a pixel on the circle, and a ray's tip is a little beyond it.
        double resolution = Math.min(0.01, 0.5 / plane.drawing().viewport().scale());
        Problem problem = answer.problem();
        BlockEditor editor = new BlockEditor(answer.decomposition(), blocks);
        boolean measured = answer.decomposition().diagnostics() != null;
        worker.submit(
                () -> measured
                        ? editor.measured(parameter, problem.entries().roundoff())
                        : editor.rebuilt(parameter, resolution),
                entries -> {
                    previews.commit(
                            "moving a block", measured ? problem.edited(0, entries) : problem.replaced(0, entries));
                    if (!measured) {
                        app.shell()
                                .notice()
                                .confirm(
                                        "The matrix was rebuilt with small exact entries, so all of them may have changed.");
                    }
                });
    }

    private PlaneGesture.@Nullable Drag press(Look mark, MouseEvent event) {
        Answer answer = movable().orElse(null);
        boolean isRay = mark.role() == Role.RAY;
        if (answer == null || event.getButton() != MouseButton.PRIMARY || !(isRay || mark.role() == Role.PAIR)) {
            return null;
        }
        Set<Integer> blocks = mark.blocks().stream()
                .filter(k -> answer.decomposition().blocks().get(k).parameter().isPresent())
                .collect(Collectors.toSet());
        return blocks.isEmpty() ? null : new Gesture(answer, blocks, new Pixel(event.getX(), event.getY()));
    }

    /** One drag. It begins when the pointer moves, so that a click only selects. */
    private final class Gesture implements PlaneGesture.Drag {
        private final Answer answer;
        private final Set<Integer> blocks;
        private final BlockEditor editor;
        private final Relation relation;
        private final boolean isRay;
        private final Viewport view = plane.drawing().viewport();
        private final Pixel pressed;

        /** The mark that was taken hold of, which may be the mirror and not μ. */
        private final Point held;

        private final boolean holdsMirror;
        private @Nullable Value parameter;
        private boolean over;

        Gesture(Answer answer, Set<Integer> blocks, Pixel pressed) {
            this.answer = answer;
            this.blocks = blocks;
            this.pressed = pressed;
            editor = new BlockEditor(answer.decomposition(), blocks);
            relation = answer.decomposition().relation();
            Block block = answer.decomposition().blocks().get(blocks.iterator().next());
            isRay = block instanceof Block.Ray;
            Point own = Point.of(
                    block instanceof Block.Ray ray
                            ? ray.direction()
                            : block.parameter().orElseThrow());
            boolean visible = view.page().contains(view.project(own));
            double toMirror = view.project(mirror(own)).distance(pressed);
            holdsMirror =
                    !isRay && (visible ? toMirror < view.project(own).distance(pressed) : toMirror < view.scale());
            held = holdsMirror ? mirror(own) : visible ? own : view.unproject(pressed);
        }

        private Point mirror(Point point) {
            return new Point(-point.logRadius(), relation == Relation.STAR ? point.angle() : -point.angle());
        }

        @Override
        public void move(Point to, MouseEvent event) {
            if (over || (parameter == null && event.isStillSincePress())) {
                return;
            }
            if (parameter == null) {
                // The answer may have been replaced between the press and now.
                over = !app.results().current().equals(Optional.of(answer));
                if (over) {
                    return;
                }
                previews.begin(() -> over = true);
                app.shell().status().setText("Hold Shift to drag without snapping");
            }
            Value next = parameterAt(to, new Pixel(event.getX(), event.getY()), !event.isShiftDown());
            parameter = next;
            previews.show(() -> Entries.of(editor.preview(next)), true);
        }

        /** The mark keeps its offset from the pointer, so that it does not jump when taken by its label. */
        private Value parameterAt(Point to, Pixel pointer, boolean snaps) {
            if (isRay) {
                return Nearby.ray(
                        to.angle() + held.angle() - view.unproject(pressed).angle(), snaps);
            }
            Pixel start = view.project(held);
            Point at = view.unproject(
                    new Pixel(start.x() + pointer.x() - pressed.x(), start.y() + pointer.y() - pressed.y()));
            Point mu = holdsMirror ? mirror(at) : at;
            return Nearby.pair(mu.logRadius(), mu.angle(), snaps, relation);
        }

        @Override
        public void release() {
            if (!over && parameter != null) {
                rebuild(answer, blocks, parameter);
            }
        }
    }
}
