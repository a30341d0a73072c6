/**
 * The one JSON reader, the one writer, and their spelling of numbers. They know no format. Only this package uses
 * Jackson, which is optional, so the library comes here only to read or write a file, by way of {@code Json}.
 */
package dev.batten.internal.json;
