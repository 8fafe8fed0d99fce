package cosquare.export;

import cosquare.analysis.family.Family;
import cosquare.export.latex.Subject;
import cosquare.export.picture.PrintLayout;
import cosquare.scene.figure.PlanePicture;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.worksheet.Worksheet;
import java.util.List;
import java.util.Set;

/** What there is to export. An exporter asks only for the parts of its own content, and they may take long. */
public interface Material {
    Set<Content> contents();

    Choices choices();

    Subject subject();

    Lesson lesson();

    Worksheet worksheet();

    /** The letters of the chart. */
    Family family();

    /** A family for each real letter. */
    List<Family> sweeps();

    /** The answer, when the subject is one matrix. */
    default Decomposition form() {
        return ((Subject.Form) subject()).form();
    }

    /** The finished plane, fitted to its page. */
    default Illustration plane() {
        PlanePicture plane = new PlanePicture(form());
        return Illustration.of(plane.figure(), PrintLayout.fit(plane.points(), 640, 520), 1);
    }
}
