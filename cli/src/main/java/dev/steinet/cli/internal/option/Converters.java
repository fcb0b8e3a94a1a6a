package dev.steinet.cli.internal.option;

import dev.steinet.formats.Notation;
import dev.steinet.model.InvalidProblemException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lets picocli read {@link Notation}, and word their errors with the option's name. */
public final class Converters {
    private Converters() {}

    public static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return text -> parse(text, parser);
    }

    private static <T> T parse(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InvalidProblemException invalid) {
            throw new TypeConversionException(invalid.getMessage());
        }
    }

    public static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(text, Notation::share);
        }
    }

    /** An enum in kebab-case: a subclass serves as an option's converter and as its completion candidates. */
    public abstract static class Choice<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
        private final List<E> constants;

        public Choice(E[] constants) {
            this.constants = List.of(constants);
        }

        @Override
        public E convert(String text) {
            return parse(text, name -> Notation.choice(name, constants));
        }

        @Override
        public Iterator<String> iterator() {
            return constants.stream().map(Notation::name).iterator();
        }
    }
}
