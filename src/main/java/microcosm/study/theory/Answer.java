package microcosm.study.theory;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a theory command found.
 *
 * @param sheets tables, the main one first
 * @param remarks conclusions and caveats, in sentences
 */
public record Answer(String title, List<Sheet> sheets, List<String> remarks, List<Chart> charts) {
    /** A table of numbers and words. */
    public record Sheet(String name, List<String> header, List<List<Object>> rows) {
        /** Returns a table of named quantities. */
        public static Sheet quantities(String name, List<List<Object>> rows) {
            return new Sheet(name, List.of("quantity", "value"), rows);
        }

        /** Returns a table whose columns are the user's names and then ours. */
        public static Sheet after(String name, List<String> theirs, List<String> ours, List<List<Object>> rows) {
            return new Sheet(
                    name,
                    Stream.concat(beside(ours, theirs).stream(), ours.stream()).toList(),
                    rows);
        }

        /** Returns the user's names as columns to stand beside ours, prefixing any that would be mistaken for one. */
        static List<String> beside(List<String> ours, List<String> theirs) {
            return theirs.stream()
                    .map(name -> ours.contains(name) ? "model." + name : name)
                    .toList();
        }
    }
}
