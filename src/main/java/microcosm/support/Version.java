package microcosm.support;

/** The program's version, which the build copies from pom.xml. */
public final class Version {
    /** For example {@code 0.2.0}. */
    public static final String NUMBER = Resources.text("version.txt").strip();

    private Version() {}
}
