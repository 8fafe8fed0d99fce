package cosquare.teach.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.figure.Framing;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.card.Stops;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static String fixture() throws IOException {
        return fixture(1);
    }

    private static String fixture(int version) throws IOException {
        try (InputStream in = LessonTest.class.getResourceAsStream("version-" + version + ".cosquare")) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }

    private static Lesson read(String text) throws IOException {
        return LessonReader.read(() -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static String write(Lesson lesson) throws IOException {
        StringWriter text = new StringWriter();
        LessonWriter.write(lesson, text);
        return text.toString();
    }

    private static Lesson of(Entries entries) {
        return Lesson.of(Page.of(Problem.of(entries, STAR)));
    }

    /** The fixture is a released file. It is never edited, and must open like this for good. */
    @Test
    void versionOneOpens() throws IOException {
        Lesson lesson = read(fixture());
        assertThat(lesson.current()).isEqualTo(1);
        assertThat(lesson.pages().get(0))
                .isEqualTo(new Page(
                        "Why −iΔ₂?",
                        "Two rays meet at t = 2.\nAsk for the \"sign\" first.",
                        Page.Origin.OWN,
                        new Problem(
                                Problem.Kind.MATRIX,
                                List.of(Entries.of(List.of(List.of("1", "t"), List.of("0", "1")))),
                                Map.of("t", new Parameter(Entry.of("2"), Entry.of("-1/2"), Entry.of("2pi"))),
                                STAR.withMethod(Options.Method.PRECISE)
                                        .withRoute(Options.Route.SPLITTING)
                                        .withGamma(true),
                                false),
                        Optional.empty(),
                        new View(
                                true,
                                Optional.of(new Framing(-1, 0.25, 0.5)),
                                Set.of("range", "ring"),
                                List.of(),
                                Optional.of(Depth.PAPER),
                                new Bookmark.Counted(4),
                                false)));
        Problem measured = lesson.pages().get(1).problem();
        assertThat(measured.entries().texts())
                .containsExactly(List.of("0.33333334", "0.1-2.7182817i"), List.of("1 +", "sqrt( 2 )"));
        assertThat(measured.entries().roundoff()).isEqualTo(0x1p-24);
        assertThat(measured.options())
                .isEqualTo(Options.of(Relation.TRANSPOSE)
                        .withMethod(Options.Method.FLOATING)
                        .withTolerance(1e-5));
        assertThat(read(write(lesson))).isEqualTo(lesson);
    }

    @Test
    void versionTwoOpensWithEveryKindOfPage() throws IOException {
        Lesson lesson = read(fixture(2));
        assertThat(lesson.pages()).extracting(page -> page.problem().kind()).containsExactly(Problem.Kind.values());
        assertThat(lesson.pages().get(0).view())
                .isEqualTo(View.FRESH.told(Depth.IDEA).at(new Bookmark.After(StepId.of("halve"))));
        assertThat(lesson.pages().get(0).moves()).contains(List.of("c2 <- c2 - c1"));
        assertThat(lesson.pages().get(1).problem().bound(1).evaluate(64).get(0, 0))
                .isEqualTo(Gaussian.of(-3));
        assertThat(lesson.pages().get(2).problem().alternative()).isTrue();
        assertThat(read(write(lesson))).isEqualTo(lesson);
        assertThatThrownBy(() -> read(fixture(2).replace("\"kind\": \"comparison\",", "")))
                .hasMessageContaining("“second”");
    }

    @Test
    void theCourseOfALetterAndTheChosenChartAreKept() throws IOException {
        Problem problem = Problem.of(Entries.of(List.of(List.of("s+t"))), Options.of(Relation.STAR));
        Page page = Page.of(problem.with("s", problem.parameter("s").along(Parameter.Course.FREQUENCY)))
                .seen(View.FRESH.charting(List.of("s", "t")));
        assertThat(read(write(Lesson.of(page))).page()).isEqualTo(page);
        assertThat(page.family().orElseThrow().isMap()).isTrue();
    }

    @Test
    void aFileWrittenByHandNeedsLittleAndMayHaveItsKeysInAnyOrder() throws IOException {
        Lesson lesson = read(
                "\uFEFF{\"matrices\": [{\"entries\": [[1, 0.1], [0, \"i\"]], \"relation\": \"star\"}], \"version\": 1, \"format\": \"cosquare\"}");
        assertThat(lesson).isEqualTo(of(Entries.of(List.of(List.of("1", "0.1"), List.of("0", "i")))));
    }

    @Property(seed = "7", tries = 60)
    void whatIsWrittenIsReadBack(@ForAll String words, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Supplier<Entry>> kinds = List.of(
                () -> Entry.of(random.nextGaussian() * Math.pow(10, random.nextInt(500) - 250), random.nextGaussian()),
                () -> Entry.of(seed % 2 == 0 ? random.nextInt() : (double) random.nextLong(), 0),
                () -> Entry.of("0.12345678901234560"),
                () -> Entry.of("1.50"),
                () -> Entry.of("\"\\ " + random.nextInt()),
                () -> seed % 2 == 0 ? Entry.ofSingle(random.nextFloat(), 0) : Entry.of("1/3"));
        Entries entries = Entries.of(
                seed % 7 == 0 ? 65 : 3,
                (r, c) -> kinds.get(random.nextInt(kinds.size())).get());
        String text = new String(words.getBytes(UTF_8), UTF_8);
        Lesson lesson = Lesson.of(of(entries).page().titled(text, text));
        Lesson back = read(write(lesson));
        assertThat(back).isEqualTo(lesson);
        assertThat(back.page().problem().entries().roundoff()).isEqualTo(entries.roundoff());
    }

    @Test
    void aLargeMatrixIsLeanAndStaysRounded() throws IOException {
        Random random = new Random(1);
        Entries entries = Entries.of(300, (r, c) -> Entry.of(random.nextDouble(), 0));
        String text = write(of(entries));
        assertThat(text.length()).isLessThan(21 * 300 * 300);
        assertThat(read(text).page().problem().entries()).isEqualTo(entries);
        assertThat(entries.roundoff()).isPositive();
    }

    @Test
    void aNewerFileIsNamedAsSuchWhateverItHolds() {
        assertThatThrownBy(() -> read("{\"format\": \"cosquare\", \"chapters\": {}, \"version\": 4}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("newer Cosquare", "version 4");
    }

    @Test
    void damageIsNamedWithItsLine() throws IOException {
        String good = fixture();
        Map.of(
                        good.substring(0, 300),
                        "stops before its end",
                        good.replace("\"relation\": \"star\"", "\"relaton\": \"star\""),
                        "line 9: “relaton”",
                        good.replace("\"star\"", "\"stars\""),
                        "star, transpose",
                        good.replace("[\"0\", \"1\"]", "[\"0\"]"),
                        "square",
                        good.replace("\"2pi\"", "\"-3\""),
                        "parameter t",
                        good.replace("\"step\": 4", "\"step\": 4, \"step\": 5"),
                        "twice",
                        good + "{}",
                        "damaged",
                        "[[1, 2], [0, 1]]",
                        "not a Cosquare lesson")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(message));
    }

    @Property(seed = "11", tries = 600)
    void aMutatedFileGivesALessonOrAMessage(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = fixture().getBytes(UTF_8);
        byte[] others = "{}[]\",:0-9e\\u \u00ff".getBytes(StandardCharsets.ISO_8859_1);
        for (int k = random.nextInt(3); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] = others[random.nextInt(others.length)];
        }
        try {
            assertThat(LessonReader.read(() -> new ByteArrayInputStream(bytes)).pages())
                    .hasSize(2);
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining("lesson");
        }
    }

    @Test
    void versionThreeHoldsTheRealRelationAndABeat() throws IOException {
        Lesson lesson = read(fixture(3));
        Problem problem = lesson.page().problem();
        assertThat(problem.options()).isEqualTo(STAR.withReal(true));
        assertThat(read(write(lesson))).isEqualTo(lesson);
        Decomposition answer = Engine.decompose(problem.bound(), problem.options());
        Story story = Depth.IDEA.tell(answer);
        Stops stops = new Stops(story, step -> false);
        assertThat(lesson.page().view().place().stopsDone(answer, story, stops)).isEqualTo(2);
        for (int done = 0; done <= stops.size(); done++) {
            assertThat(Bookmark.of(story, stops, done).stopsDone(answer, story, stops))
                    .isEqualTo(done);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "idea, 0 1; 2 1, mirrors, special",
        "idea, 1 2; 0 1, target/2, target",
        "idea, 1 2; 0 1, halve, halve",
        "idea, 0 1 0; 2 1 0; 0 0 i, pair-target/1, pair-target/2",
        "idea, 1 1 0; 0 1 0; 0 0 0, null, null/1",
        "idea, 1 1 1; 0 0 1; 0 0 0, null-chain/1, rest",
        "hand, 1 1 1; 0 0 1; 0 0 0, null/2, null/1",
        "hand, 1 1 1; 0 0 1; 0 0 0, singular/2, rest",
        "idea, 1 1; 0 1, straighten/1, chain/1",
        "idea, 1 2; 2 1, square/2, square/1",
        "idea, 1 2; 0 1, unheard-of, question"
    })
    void aStepOfVersionTwoOpensWhereTheSameIsTold(String depth, String matrix, String saved, String wanted)
            throws IOException {
        Page page = Page.of(Problem.of(MatrixReader.read(matrix).entries(), STAR))
                .seen(View.FRESH.told(Vocabulary.DEPTHS.get(depth)).at(new Bookmark.After(new StepId(saved))));
        View opened = read(write(Lesson.of(page)).replace("\"version\": 3", "\"version\": 2"))
                .page()
                .view();
        Decomposition answer = Engine.decompose(page.problem().bound(), STAR);
        Story story = opened.depth().orElseThrow().tell(answer);
        assertThat(story.steps()
                        .get(opened.place().done(answer, story) - 1)
                        .id()
                        .name())
                .isEqualTo(wanted);
    }
}
