/**
 * Measures Dotted as its users run it, through the launcher and the kernel, beside Bison in the
 * same run. To add a figure, implement {@link dotted.bench.Measurement} and list it in {@link
 * dotted.bench.Benchmark}.
 */
@NullMarked
package dotted.bench;

import org.jspecify.annotations.NullMarked;
