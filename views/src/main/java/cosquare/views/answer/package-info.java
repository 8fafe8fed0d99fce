/** The answer: the canonical form, its certainty, its tables and its transform. */
@NullMarked
package cosquare.views.answer;

import org.jspecify.annotations.NullMarked;
