package cosquare.export.web;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Coordinates;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.analysis.theory.Comparison;
import cosquare.export.latex.Chapter;
import cosquare.export.latex.Subject;
import cosquare.export.picture.PrintLayout;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.engine.Engine;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Working;
import cosquare.teach.card.StepCard;
import cosquare.teach.card.Stops;
import cosquare.teach.chart.FamilyCharts;
import cosquare.teach.chart.Overlay;
import cosquare.teach.quiz.Quiz;
import cosquare.teach.quiz.Riddle;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Story;
import cosquare.teach.story.Voice;
import cosquare.teach.words.ComparisonWords;
import cosquare.teach.words.EntryFormula;
import cosquare.teach.words.FormNotation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One page of a lesson, as sections of beats. */
record WebChapter(Scenes scenes, String id, Chapter chapter) {
    /** Past this order, a matrix is not written among the words. */
    private static final int LARGEST_WRITTEN = 8;

    /** Past this order, a beat has only its last frame. */
    private static final int LARGEST_MOVING = 4;

    /** A slider has so many even steps, and its borders besides. */
    private static final int SLIDER_STEPS = 20;

    void write() {
        Subject subject = chapter.subject();
        scenes.write("<article id=\"" + id + "\"><h2>" + Markup.plain(chapter.heading()) + "</h2>\n"
                + (chapter.note().isBlank() ? "" : "<p class=\"note\">" + Markup.escaped(chapter.note()) + "</p>\n"));
        if (subject instanceof Subject.Form single) {
            derivation(single.form());
            chapter.family().ifPresent(this::vary);
        } else if (subject instanceof Subject.Compared compared) {
            comparison(compared.comparison());
        } else if (subject instanceof Subject.Real real) {
            result(
                    real.real().decomposition(),
                    FormNotation.legend(real.real()),
                    List.of(Formula.of(
                            "S^{T}AS = ‹1›", FormNotation.real(real.real().blocks()))),
                    "S",
                    real.real().transform());
        } else if (subject instanceof Subject.Pair pair) {
            result(
                    pair.pair().decomposition(),
                    FormNotation.legend(pair.pair()),
                    pair.pair().blocks().stream()
                            .map(block -> Compose.joined(
                                    Operator.GAP, FormNotation.pair(block), FormNotation.parameters(block)))
                            .toList(),
                    "R",
                    pair.pair().transform());
        }
        scenes.write("</article>\n");
    }

    private void section(Sentence title, String place, Runnable beats) {
        scenes.write("<section><h3>" + (place.isEmpty() ? "" : "<small>" + Markup.escaped(place) + "</small> ")
                + Markup.plain(title) + "</h3>\n");
        beats.run();
        scenes.write("</section>\n");
    }

    private String paragraph(Sentence sentence) {
        return sentence.isEmpty() ? "" : "<p>" + scenes.markup.of(sentence) + "</p>";
    }

    private static List<Formula> written(String name, Matrix matrix) {
        return matrix.rows() > LARGEST_WRITTEN
                ? List.of()
                : List.of(Calculations.equation(new Formula.Letter(name), matrix));
    }

    private static Picture plane(Decomposition form) {
        PlanePicture plane = new PlanePicture(form);
        return seen(plane.figure(), plane.points());
    }

    private static Picture seen(Figure figure, List<Point> points) {
        return new Picture() {
            @Override
            public Drawing draw(Space space, double progress) {
                return figure.seenIn(PrintLayout.fit(points, space.width(), space.height()))
                        .draw(space, progress);
            }

            @Override
            public String description() {
                return figure.description();
            }
        };
    }

    private void derivation(Decomposition form) {
        Story story = chapter.depth().tell(form);
        Stops stops = new Stops(story, step -> false);
        PlanePicture plane = new PlanePicture(form, story.timeline());
        Map<Integer, List<Supplier<Riddle>>> riddles = Quiz.of(form, Working.evidence(form), story);
        for (int first = 0; first < stops.size(); ) {
            int start = first;
            Stops.Stop stop = stops.stop(start);
            StepCard card = StepCard.of(form, story, stop);
            List<Beat> beats = card.caption().beats();
            section(
                    card.caption().title(),
                    stops.place(start)
                            + (card.caption().reference().isEmpty()
                                    ? ""
                                    : ", " + card.caption().reference()),
                    () -> {
                        for (int k = 0; k < beats.size(); k++) {
                            int index = start + k;
                            Picture picture = card.pictures().get(k).with(new Picture() {
                                @Override
                                public Drawing draw(Space space, double progress) {
                                    return seen(
                                                    plane.figure(
                                                            stops.moment(index, progress), stops.subject(index), true),
                                                    plane.points())
                                            .draw(space, progress);
                                }

                                @Override
                                public String description() {
                                    return plane.figure(stops.moment(index, 1), Set.of(), true)
                                            .description();
                                }
                            });
                            String questions = riddles.getOrDefault(stops.beat(index) + 1, List.of()).stream()
                                    .map(riddle -> question(riddle.get()))
                                    .collect(Collectors.joining());
                            scenes.beat(
                                    id + "-" + stops.step(index).id().name().replace('/', '.') + "-" + (k + 1),
                                    picture,
                                    form.matrix().rows() <= LARGEST_MOVING,
                                    words(beats.get(k)) + questions);
                        }
                    });
            first += beats.size();
        }
    }

    private String words(Beat beat) {
        return paragraph(beat.say())
                + Markup.lines(beat.lines())
                + beat.asides().stream()
                        .map(aside -> "<details><summary>" + (aside.kind() == Beat.Aside.Kind.WHY ? "Why?" : "How?")
                                + "</summary>" + paragraph(aside.say()) + Markup.lines(aside.lines()) + "</details>")
                        .collect(Collectors.joining())
                + (beat.method().isEmpty()
                        ? ""
                        : beat.method().stream()
                                .map(item -> "<li>" + scenes.markup.of(item) + "</li>")
                                .collect(Collectors.joining("", "<ol class=\"method\">", "</ol>")));
    }

    /** Each choice opens on its own verdict, with no script. */
    private String question(Riddle riddle) {
        return "<div class=\"question\">" + paragraph(riddle.question()) + Markup.lines(riddle.givens())
                + IntStream.range(0, riddle.choices().size())
                        .mapToObj(k -> "<details><summary aria-label=\""
                                + Markup.escaped(riddle.choices().get(k).plain()) + "\">"
                                + Markup.inline(riddle.choices().get(k)) + "</summary>" + paragraph(riddle.verdict(k))
                                + "</details>")
                        .collect(Collectors.joining())
                + "</div>";
    }

    private void result(Decomposition form, Sentence legend, List<Formula> lines, String name, Matrix transform) {
        section(
                Sentence.words("The result"),
                "",
                () -> scenes.beat(
                        id + "-result",
                        plane(form),
                        false,
                        Markup.lines(written("A", form.matrix()))
                                + Markup.lines(lines)
                                + paragraph(legend)
                                + Markup.lines(written(name, transform))));
    }

    private void comparison(Comparison comparison) {
        Overlay overlay = new Overlay(comparison);
        Picture both = seen(overlay.figure(Set.of(), true), overlay.points());
        Matrix transform = comparison.transform();
        Voice voice = Voice.of("", comparison.first().relation());
        section(Sentence.words("Two matrices"), "", () -> {
            scenes.beat(
                    id + "-matrices",
                    both,
                    false,
                    Markup.lines(written("A", comparison.first().matrix()))
                            + Markup.lines(written("B", comparison.second().matrix()))
                            + question(Quiz.of(comparison)));
            scenes.beat(
                    id + "-verdict",
                    both,
                    false,
                    paragraph(Sentence.of(
                                    "The form of $A$ is ‹1›, and that of $B$ is ‹2›.",
                                    Blocks.form(comparison.first().blocks()),
                                    Blocks.form(comparison.second().blocks())))
                            + paragraph(ComparisonWords.reason(comparison).orElse(Sentence.EMPTY))
                            + (transform == null
                                    ? ""
                                    : Markup.lines(List.of(voice.math("S^{‹adj›}AS = B")))
                                            + Markup.lines(written("S", transform)))
                            + paragraph(ComparisonWords.overTheReals(comparison).orElse(Sentence.EMPTY)));
        });
    }

    /** The chart of the letters, and for one real letter a slider over computed positions. */
    private void vary(Family letters) {
        Survey survey = Survey.of(letters);
        Chart chart = FamilyCharts.of(survey, true);
        section(
                Sentence.words(FamilyCharts.title(letters)),
                "",
                () -> scenes.beat(
                        id + "-chart",
                        chart,
                        false,
                        paragraph(chart.caption()) + (survey instanceof Sweep sweep ? slider(sweep) : "")));
    }

    private String slider(Sweep sweep) {
        Family letters = sweep.family();
        Parameter range = letters.range(0);
        TreeMap<Double, Map<String, Parameter>> positions = new TreeMap<>();
        for (int k = 0; k <= SLIDER_STEPS; k++) {
            Map<String, Parameter> values = letters.near(new Coordinates(range.position(k / (double) SLIDER_STEPS), 0));
            positions.put(letters.place(values::get).x(), values);
        }
        sweep.changes().forEach(change -> positions.put(change.at(), letters.at(List.of(change.value()))));
        List<String> solved = positions.values().stream()
                .flatMap(values -> position(letters, values).stream())
                .toList();
        return "<div class=\"slider\"><input type=\"range\" value=\"0\" max=\"" + (solved.size() - 1)
                + "\" aria-label=\"" + Markup.escaped(letters.name(0)) + "\">" + String.join("\n", solved) + "</div>";
    }

    /** Empty where the matrix has no value. */
    private Optional<String> position(Family letters, Map<String, Parameter> values) {
        Map<String, Parameter> all = new HashMap<>(letters.parameters());
        all.putAll(values);
        try {
            Decomposition form = Engine.decompose(Parameter.bind(letters.template(), all), letters.options());
            Formula stated = EntryFormula.stated(
                    EntryFormula.letter(letters.letter(0)),
                    Objects.requireNonNull(all.get(letters.letter(0))).value());
            return Optional.of("<div class=\"position\">" + scenes.figure(plane(form))
                    + paragraph(Sentence.of(
                            "At ‹1› the form is ‹2›, which is ‹3›.",
                            stated,
                            Blocks.inkedForm(form.blocks()),
                            form.certainty().name().toLowerCase(Locale.ROOT)))
                    + "</div>");
        } catch (Refusal noValue) {
            return Optional.empty();
        }
    }
}
