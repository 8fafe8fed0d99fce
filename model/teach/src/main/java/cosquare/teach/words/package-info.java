/** The words and formulas for what analysis finds, and for what a user typed. */
@NullMarked
package cosquare.teach.words;

import org.jspecify.annotations.NullMarked;
