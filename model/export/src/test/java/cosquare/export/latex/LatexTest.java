package cosquare.export.latex;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.analysis.generate.Recipe;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.export.latex.Manuscript.Layout;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Tikz;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Topic;
import cosquare.teach.worksheet.Worksheet;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LatexTest {
    private static final String AWKWARD =
            "50% of $x_1^2 & {y} #3 ~\\input{z} <\"é\"> -- Çà ő ǘ ß μ̄⁻¹ ⊕ Δ₂ ≈ ½ ℂ ά Київ 中 😀\u0000\t]";

    @TempDir
    Path folder;

    private static Subject.Form subject(Entries entries, Relation relation) {
        return new Subject.Form(entries, Engine.decompose(entries, Options.of(relation)));
    }

    private static Subject.Form subject(String matrix) {
        return subject(MatrixReader.read(matrix).entries(), Relation.STAR);
    }

    private static Subject.Form planted(String blocks, Relation relation) {
        return subject(Recipe.parse(blocks, relation).planted(1), relation);
    }

    private static String latex(Subject subject, Layout layout) {
        return Latex.compose(new Chapter("", "", subject, Depth.PAPER), layout).latex();
    }

    @Test
    void aSnippetIsExactAndRuled() throws Exception {
        String source = latex(planted("Delta2(-i), H2(1+i), J2", Relation.STAR), Layout.SNIPPET);
        assertThat(source)
                .contains("S^{*}AS = C = -i\\Delta_{2} \\oplus H_{2}(1+i) \\oplus J_{2}(0)", "{cc|cc|cc}")
                .doesNotContain("\\approx");
        Pdflatex.assertStaysOnThePage(source, folder);
    }

    @Test
    void longRootsAreNamedAndNoNameHasTwoMeanings() throws Exception {
        String source = latex(subject("[7 2+9i; -5 13i]"), Layout.SNIPPET);
        assertThat(source)
                .containsOnlyOnce("\\rho_{1} = ")
                .containsOnlyOnce("\\rho_{4} = ")
                .doesNotContain("\\approx");
        Pdflatex.assertStaysOnThePage(source, folder);
    }

    @Test
    void anArticleWorksEveryStepAndPrintsAnyText() throws Exception {
        Subject.Form subject = planted("Gamma2, Gamma1, H2(3), J2", Relation.TRANSPOSE);
        String everything = IntStream.concat(IntStream.range(1, 0x500), IntStream.range(0x1D00, 0x2300))
                .mapToObj(c -> Character.toString(c) + (c % 4 == 0 ? " " : ""))
                .collect(Collectors.joining());
        String source = Latex.compose(
                        new Chapter(AWKWARD, "x".repeat(300) + "\n" + everything, subject, Depth.PAPER), Layout.ARTICLE)
                .latex();
        assertThat(source)
                .contains(
                        "50\\% of \\$x\\_1",
                        "\\textbackslash{}input", "tikzpicture", "Sergeichuk", "[U+4E2D]", "\\bar{\\mu}");
        assertThat(source.replaceAll("\\s+", " "))
                .contains(Depth.PAPER.tell(subject.form()).steps().stream()
                        .limit(5)
                        .map(step -> Escape.sentence(step.caption().title()))
                        .toList());
        Pdflatex.assertStaysOnThePage(source, folder);
    }

    @Test
    void slidesDoNotGiveTheSignAway() throws Exception {
        Manuscript talk = Latex.compose(
                new Chapter(AWKWARD, (AWKWARD + " ").repeat(25), subject("1 2\n0 1"), Depth.PAPER), Layout.BEAMER);
        List<Boolean> showsRay = parts(talk, Element.Beside.class).stream()
                .flatMap(beside -> beside.pictures().stream())
                .map(picture ->
                        picture.shapes().stream().anyMatch(shape -> shape.look().role() == Role.RAY))
                .toList();

        Story story = Depth.PAPER.tell(subject("1 2\n0 1").form());
        int fromTheSign = story.timeline().size() - story.timeline().beatOf(0);
        assertThat(showsRay)
                .startsWith(false)
                .isSorted()
                .filteredOn(shown -> shown)
                .hasSize(fromTheSign);
        Pdflatex.assertStaysOnThePage(talk.latex(), folder);
    }

    private static <T> List<T> parts(Manuscript manuscript, Class<T> kind) {
        return manuscript.elements().stream()
                .flatMap(Element::withParts)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Test
    void everyDepthIsToldInTheWordsOfTheScreen() throws Exception {
        Subject.Form subject = planted("Delta2(-i), H2(1+i), J1", Relation.STAR);
        for (Depth depth : Depth.values()) {
            List<Sentence> words = depth.tell(subject.form()).steps().stream()
                    .flatMap(step -> step.caption().beats().stream())
                    .map(Beat::say)
                    .toList();
            for (Layout layout : List.of(Layout.ARTICLE, Layout.BEAMER)) {
                Manuscript manuscript = Latex.compose(new Chapter("", "", subject, depth), layout);

                assertThat(parts(manuscript, Element.Paragraph.class))
                        .extracting(Element.Paragraph::text)
                        .containsSubsequence(words.stream().toList());
                assertThat(manuscript.latex()).doesNotContain("\\tiny");
                Pdflatex.assertStaysOnThePage(manuscript.latex(), folder);
            }
        }
    }

    @Test
    void theWordsInAPictureAreWrittenInAscii() {
        Manuscript article = Latex.compose(
                new Chapter("", "", planted("Delta1(i), Delta1(-i), H2(2)", Relation.STAR), Depth.IDEA),
                Layout.ARTICLE);

        assertThat(parts(article, Element.Beside.class).toString()).contains("at −90°");
        assertThat(article.latex()).isASCII();
    }

    @Test
    void anOperationShowsItsColumnMoveAndThenItsRowMove() {
        String source = Latex.compose(new Chapter("", "", subject("1 2\n2 1"), Depth.HAND), Layout.ARTICLE)
                .latex();

        assertThat(source.replaceAll("\\\\(left|right|begin|end)(\\{array})?(\\{cc})?|\\s|\\\\;", ""))
                .contains(
                        "[1&2\\\\2&1]\\xrightarrow{\\text{column}}[1&0\\\\2&-3]\\xrightarrow{\\text{row}}[1&0\\\\0&-3]");
    }

    @Test
    void theBeatsOfATwoByTwoMatrixShareFrames() {
        Random random = new Random(1);
        for (int k = 0; k < 24; k++) {
            int reach = 1 + k % 3;
            boolean real = k % 4 < 2;
            Entries entries = Entries.of(
                    2,
                    (r, c) ->
                            Entry.of(random.nextInt(-reach, reach + 1), real ? 0 : random.nextInt(-reach, reach + 1)));
            for (Relation relation : Relation.values()) {
                Manuscript talk =
                        Latex.compose(new Chapter("", "", subject(entries, relation), Depth.IDEA), Layout.BEAMER);

                Story story = Depth.IDEA.tell(subject(entries, relation).form());

                assertThat(talk.elements())
                        .as("%s under %s", entries, relation)
                        .hasSizeLessThan(story.timeline().size());
                // The first step comes after the problem, and fits on one frame.
                assertThat(talk.elements().get(1).withParts().filter(Element.Overlay.class::isInstance))
                        .hasSize(story.beatsBefore(1));
            }
        }
    }

    @Test
    void aLineNeverBreaksInsideANumber() {
        Formula numbers = Formula.of("z = 0.1234-0.5678i \\approx \\frac{1}{2}+\\frac{\\sqrt{3}}{2}i = z^{2}+z");

        assertThat(Element.display(List.of(numbers), new DisplayArea(20, 100, 1))
                        .lines())
                .extracting(line -> line.latex().replaceAll("\\\\quad|\\{}| ", ""))
                .containsSubsequence("=0.1234-0.5678i", "\\approx\\frac{1}{2}+\\frac{\\sqrt{3}}{2}i", "=z^{2}", "+z");
    }

    @Test
    void equalBlocksAreGrouped() {
        assertThat(latex(subject("1 0 0 0 0; 0 -1 0 0 0; 0 0 1 0 0; 0 0 0 -1 0; 0 0 0 0 0"), Layout.SNIPPET)
                        .replaceAll("\\s+", " "))
                .contains("\\Delta_{1}^{\\oplus 2}", "(-\\Delta_{1})^{\\oplus 2}", "\\oplus J_{1}(0)", "equal blocks");
    }

    @Test
    void aFamilyKeepsItsLetter() {
        Entries family = MatrixReader.read("1 t\n0 1").entries();
        Map<String, Entry> letters = Map.of("t", Entry.of("3"));
        Subject subject = new Subject.Form(
                family, letters, subject(family.with(letters), Relation.STAR).form());

        for (Layout layout : Layout.values()) {
            assertThat(latex(subject, layout).replaceAll("\\s+", " ")).contains("$t = 3$", "A(t) =", "1 & t", "1 & 3");
        }
    }

    @Test
    void accentsAreKeptOrOwnedUpTo() throws Exception {
        String source = Latex.compose(new Chapter("ą ę ș ế", "", subject("1"), Depth.PAPER), Layout.SNIPPET)
                .latex();

        assertThat(source).contains("\\ogonek{a} \\ogonek{e} \\textcommabelow{s} \\secondaccent{\\'}{\\^{e}}");
        assertThat(Escape.warning("ą ę ș ế")).isEmpty();
        assertThat(Escape.unprintable("ở ǿ a")).containsExactly("ở", "ǿ");
        Pdflatex.assertStaysOnThePage(source, folder);
    }

    @Test
    void chaptersShareOneStatementOfTheBlocks() throws Exception {
        List<Chapter> chapters = List.of(
                new Chapter("Łańcuch & ę", "A $note", subject("1 2\n0 1"), Depth.IDEA),
                new Chapter("", "", subject("1 2\n2 1"), Depth.HAND));
        for (Layout layout : List.of(Layout.ARTICLE, Layout.BEAMER)) {
            String source = Latex.compose(chapters, layout, "Week 3", "").latex();

            assertThat(source)
                    .contains("Week 3", "{1. \\L{}a", "A \\$note", "{2. A canonical form")
                    .containsOnlyOnce("J_{3}(\\mu) =");
            Pdflatex.assertStaysOnThePage(source, folder);
        }
    }

    @Test
    void thePlaneCompilesAtAnyZoom() throws Exception {
        PlanePicture spectrum = new PlanePicture(
                planted("Delta2(-i), H2(1000), J1", Relation.STAR).form());
        Viewport view = PrintLayout.fit(spectrum.points(), 1900, 900);
        Mark area = new Mark.Area(List.of(Point.of(1, 0), Point.of(-2, 2), Point.of(-2, -2)), Look.of(Role.RANGE));
        List<Mark> everyStyle = new ArrayList<>(List.of(area));
        for (Role role : Role.values()) {
            everyStyle.add(new Mark.Arc(0.5, 0, 1, 1, Look.of(role)));
        }
        Figure figure = spectrum.figure().over(everyStyle);
        Pixel one = view.project(Point.of(1, 0));
        String source = Stream.of(
                        view, view.zoomed(30, one), view.zoomed(3000, one), view.zoomed(1e-9, one), view.panned(1e6, 0))
                .map(each -> Tikz.standalone(Tikz.drawing(figure, each, 1)))
                .collect(Collectors.joining("\n"));
        assertThat(source).contains("ray/.style", "(0, 0) -- (270:1.27)", "logarithmic");
        Pdflatex.assertStaysOnThePage(source, folder);
    }

    @Test
    void wideMatricesAreCutIntoColumnsAndHugeOnesAreSaidToBeLeftOut() throws Exception {
        Random random = new Random(1);
        String wide = latex(subject(Genre.DENSE.generate(12, Relation.STAR, 1), Relation.STAR), Layout.SNIPPET);
        Entries digits = Entries.of(3, (r, c) -> Entry.of(new BigInteger(133, random).toString()));
        String longEntries = latex(subject(digits, Relation.STAR), Layout.SNIPPET);
        String huge = latex(
                subject(Entries.of(70, (r, c) -> Entry.of(random.nextGaussian(), 0)), Relation.STAR), Layout.SNIPPET);
        assertThat(wide).contains("Columns 1--", "\\approx");
        assertThat(longEntries).contains(digits.get(2, 2).text());
        assertThat(huge.replaceAll("\\s+", " "))
                .contains(
                        "matrix $C$ is too large to print here",
                        "diagonal blocks have the sizes",
                        "As far as rounded arithmetic can tell");
        Pdflatex.assertStaysOnThePage(String.join("\n", wide, longEntries, huge), folder);
    }

    @Test
    void comparisonsAndPairsExport() throws Exception {
        Entries a = MatrixReader.read("1 2\n0 1").entries();
        Entries minus = MatrixReader.read("-1 -2\n0 -1").entries();
        Options star = Options.of(Relation.STAR);
        Options transpose = Options.of(Relation.TRANSPOSE);
        String no = latex(new Subject.Compared(a, minus, Comparison.of(a, minus, star, stage -> {})), Layout.SNIPPET);
        String yes =
                latex(new Subject.Compared(a, minus, Comparison.of(a, minus, transpose, stage -> {})), Layout.SNIPPET);
        Subject pair = new Subject.Pair(
                PairForm.of(planted("Gamma2, H4(3), J2", Relation.TRANSPOSE).entries(), transpose, true, stage -> {}));
        assertThat(no).contains("not *congruent", "Only a sign differs");
        assertThat(yes).contains("$S^{T}AS = B$");
        assertThat(latex(pair, Layout.SNIPPET)).contains("J_{2}(\\nu)", "R^{T}CR");
        Pdflatex.assertStaysOnThePage(no + "\n" + yes + "\n" + latex(pair, Layout.SNIPPET), folder);
        Pdflatex.assertStaysOnThePage(latex(pair, Layout.BEAMER), folder);
    }

    @Test
    void aWorksheetAndItsKeysCompile() throws Exception {
        for (Relation relation : Relation.values()) {
            Handout handout =
                    new Handout(new Worksheet(5, 6, OptionalInt.empty(), relation, Set.copyOf(Topic.under(relation))));
            String sheet = handout.sheet("", "").latex();

            assertThat(sheet).contains("Exercise 6.").doesNotContain("Answer", "\\oplus H", "\\oplus J");
            Pdflatex.assertStaysOnThePage(sheet, folder);
            for (Depth depth : List.of(Depth.HAND, Depth.IDEA)) {
                String key = handout.key("", "", depth).latex();

                assertThat(key).contains("\\section*{Exercise 6.", "\\oplus").doesNotContain("\\sqrt[4]");
                Pdflatex.assertStaysOnThePage(key, folder);
            }
        }
    }
}
