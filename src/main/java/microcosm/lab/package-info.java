/** The bench as a MASON simulation: jars, incubators, and the routine as agents on the schedule. */
@NullMarked
package microcosm.lab;

import org.jspecify.annotations.NullMarked;
