package dev.batten.app.places;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of --samples, which may be written like 1e6. */
public final class SampleCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String word) {
        double count = word.matches("\\d+|\\d+(\\.\\d+)?[eE]\\+?\\d+") ? Double.parseDouble(word) : 0;
        if (count < 2 || count > Places.MOST || count != Math.rint(count)) {
            throw new TypeConversionException(word + " is no count from 2 to " + Places.MOST);
        }
        return (int) count;
    }
}
