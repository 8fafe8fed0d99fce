/** "Ask the class": what can be predicted before a step reveals it, at any depth. */
@NullMarked
package cosquare.teach.quiz;

import org.jspecify.annotations.NullMarked;
