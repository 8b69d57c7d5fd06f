/** Statistical power, from virtual repeats of an experiment. */
@NullMarked
package microcosm.study.power;

import org.jspecify.annotations.NullMarked;
