package microcosm.theory.equations;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;

/** Everything that an equation can do. The templates are the only source text that reaches the compiler. */
enum Operation {
    NUMBER(0, "", (a, b) -> Double.NaN),
    VARIABLE(0, "", (a, b) -> Double.NaN),
    PARAMETER(0, "", (a, b) -> Double.NaN),
    PLUS(2, "%s + %s", (a, b) -> a + b),
    MINUS(2, "%s - %s", (a, b) -> a - b),
    TIMES(2, "%s * %s", (a, b) -> a * b),
    OVER(2, "%s / %s", (a, b) -> a / b),
    NEGATE(1, "-%s", (a, b) -> -a),
    /** 1 where the first is less than the second, and otherwise 0. */
    BELOW(2, "%s < %s ? 1.0 : 0.0", (a, b) -> a < b ? 1 : 0),
    POW(2, "Math.pow(%s, %s)", Math::pow),
    MIN(2, "Math.min(%s, %s)", Math::min),
    MAX(2, "Math.max(%s, %s)", Math::max),
    EXP(1, "Math.exp(%s)", (a, b) -> Math.exp(a)),
    LOG(1, "Math.log(%s)", (a, b) -> Math.log(a)),
    SQRT(1, "Math.sqrt(%s)", (a, b) -> Math.sqrt(a)),
    ABS(1, "Math.abs(%s)", (a, b) -> Math.abs(a)),
    SIN(1, "Math.sin(%s)", (a, b) -> Math.sin(a)),
    COS(1, "Math.cos(%s)", (a, b) -> Math.cos(a)),
    TAN(1, "Math.tan(%s)", (a, b) -> Math.tan(a)),
    TANH(1, "Math.tanh(%s)", (a, b) -> Math.tanh(a)),
    ATAN(1, "Math.atan(%s)", (a, b) -> Math.atan(a));

    final int arity;
    private final String template;

    @SuppressWarnings("ImmutableEnumChecker") // the operators hold no state
    private final DoubleBinaryOperator operator;

    Operation(int arity, String template, DoubleBinaryOperator operator) {
        this.arity = arity;
        this.template = template;
        this.operator = operator;
    }

    boolean isFunction() {
        return template.startsWith("Math.");
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    double apply(double a, double b) {
        return operator.applyAsDouble(a, b);
    }

    String source(String a, String b) {
        return String.format(Locale.ROOT, template, a, b);
    }
}
