/** "Ask the class": what can be predicted before a step reveals it, at any depth. */
@NullMarked
package cosquare.model.internal.tell.quiz;

import org.jspecify.annotations.NullMarked;
